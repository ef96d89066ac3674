import type { BootReply } from './boot-reply';
import { readStateCommands, type Vocabulary } from './commands/commands';
import { isLeanText, partsNeeded } from './lean';
import { countLines, hashMessage, headOf } from './message-hash';
import { DEFAULT_MODE } from './modes';
import { type Cycle, type Prefix, splitBubble } from './prefix';

/** How the SIS reaches the assistant. `rules` has no Bootloader; under `instructions` the user has pasted it into the site. */
export const BOOT_CHOICES = ['full', 'lean', 'rules', 'instructions'] as const;
export type BootChoice = (typeof BOOT_CHOICES)[number];

/** The cycle, mode and overlay that a chat's messages have given the assistant so far. */
export interface SentState {
  /** The last cycle sent; 0 before the first. */
  cycle: 0 | Cycle;
  /** A protocol went without a cycle, as under Rules only. */
  hasRules?: true;
  mode: string;
  overlay: boolean;
  /**
   * The last mode or overlay came in a directive beside a state declaration, which the model may read as a
   * condition on it.
   */
  mayBeGated: boolean;
  /** The user's own modes whose rules the chat has been given. */
  knownModes: string[];
  /** The parts of the SIS that have gone in module blocks. Absent after a full boot, which leaves none out. */
  leanParts?: string[];
}

/** What the user has asked for and no message has carried yet. */
export interface Pending {
  mode?: string;
  overlay?: boolean;
  /** Empty when the user has cancelled it for the next message. */
  reminder?: string;
  /** Set once the user has asked for a boot: true if it starts the cycles again, false if there were none or it resumes them. */
  reboot?: boolean;
  /** The site would not take the full text, and the user chose the lean one for this chat. */
  lean?: boolean;
  /** The chat was skipped or left alone until a pick, and is so again if every pick is taken back. */
  insteadOf?: 'skip' | 'leave';
}

export interface CycleReply {
  acknowledged: boolean;
  stance: string;
  partial: boolean;
  /** The assistant refused the protocol. */
  declined?: boolean;
  mandates: string[];
  audit?: BootReply['audit'];
}

/** One recent message: enough to recognise it and to undo it, and none of its text. */
export interface TrailEntry {
  hash: string;
  /** These two recognise a cut or a translated bubble. Version 0.1 stored neither. */
  head?: string;
  lines?: number;
  /**
   * The message opens with lines that resemble a prefix, but we saw it sent and know that the user typed
   * them.
   */
  isTyped?: true;
  before: SentState;
  /** Set until a reply proves that the message arrived: what is due again if it did not. */
  unanswered?: Pending;
}

/** How a project's new chats start. */
export interface ProjectStart {
  mode: string;
  overlay: boolean;
  skip: boolean;
  /** Absent where the project follows its site. */
  boot?: BootChoice;
}

export interface ChatRecord {
  /** `boot`: the protocol is wanted. `leave`: the chat was there before us. `skip`: the user said no. */
  intent: 'boot' | 'leave' | 'skip';
  sent: SentState;
  pending: Pending;
  replies: Partial<Record<Cycle, CycleReply>>;
  trail: TrailEntry[];
  /** The defaults of the project that the chat began in. They stand in for the usual ones. */
  project?: ProjectStart;
  /** The SIS is taken to be in the user's instructions to the site. Read it through `withInstructions`. */
  usesInstructions?: true;
  /** The user's message, while a handshake runs ahead of it. */
  heldDraft?: string;
}

export type ChatAction =
  | { type: 'pick-mode'; mode: string }
  | { type: 'pick-overlay'; on: boolean }
  | { type: 'remind'; text?: string }
  | { type: 'boot' }
  | { type: 'use-lean-text' }
  | { type: 'skip' };

const TRAIL_LENGTH = 20;

export const NOTHING_SENT: SentState = {
  cycle: 0,
  mode: DEFAULT_MODE,
  overlay: false,
  mayBeGated: false,
  knownModes: [],
};

export function createRecord(intent: ChatRecord['intent']): ChatRecord {
  return { intent, sent: NOTHING_SENT, pending: {}, replies: {}, trail: [] };
}

export function hasProtocol({ cycle, hasRules }: SentState): boolean {
  return cycle > 0 || hasRules === true;
}

/** Whether the chat is under way with the SIS, so that the defaults for new chats no longer apply. */
export function hasStarted({ intent, sent, trail, usesInstructions }: ChatRecord): boolean {
  return hasProtocol(sent) || (usesInstructions === true && (trail.length > 0 || intent === 'leave'));
}

/** A chat that began in a project keeps the project's choice, because Claude's address forgets the project. */
export function choiceFor({ project }: ChatRecord, siteChoice: BootChoice = 'full'): BootChoice {
  return project?.boot ?? siteChoice;
}

/**
 * The record with `usesInstructions` up to date. While that is the choice, it holds for every chat that has no protocol.
 * It is stored when the user writes or picks in a chat, and then stays, so that a change of choice boots no running chat.
 */
export function withInstructions(record: ChatRecord, siteChoice?: BootChoice): ChatRecord {
  const { usesInstructions, ...rest } = record;
  const isKept = usesInstructions && record.trail.length > 0;
  const isWanted = isKept || choiceFor(record, siteChoice) === 'instructions';
  return isWanted && record.intent !== 'skip' && !hasProtocol(record.sent)
    ? { ...rest, usesInstructions: true }
    : rest;
}

/**
 * Drops a pick of what is active already, which would otherwise come back unasked after a later change.
 * In a chat that has not started such a pick stays, because it cancels a default.
 */
function withoutSettled(record: ChatRecord): ChatRecord {
  if (!hasStarted(record)) return record;
  const { pending, sent } = record;
  const { mode, overlay, ...rest } = pending;
  return {
    ...record,
    pending: {
      ...rest,
      ...(mode !== undefined && mode !== sent.mode && { mode }),
      ...(overlay !== undefined && overlay !== sent.overlay && { overlay }),
    },
  };
}

export function applyAction(record: ChatRecord, action: ChatAction): ChatRecord {
  const ask = (change: Pending, intent: ChatRecord['intent'] = 'boot'): ChatRecord =>
    withoutSettled({ ...record, intent, pending: { ...record.pending, ...change } });
  function pick(change: Pending): ChatRecord {
    const { intent, sent } = record;
    if (record.usesInstructions && intent === 'leave') return ask(change, intent);
    const insteadOf = intent === 'boot' ? record.pending.insteadOf : intent;
    if (!insteadOf) return ask(change);
    const { mode = sent.mode, overlay = sent.overlay, reminder } = { ...record.pending, ...change };
    // In a chat that was skipped or left alone, picking any mode boots it, even the mode that is active
    // already.
    const isFirstMode = intent !== 'boot' && change.mode !== undefined;
    const isAnyLeft = isFirstMode || mode !== sent.mode || overlay !== sent.overlay || reminder;
    return isAnyLeft ? ask({ ...change, insteadOf }) : { ...record, intent: insteadOf, pending: {} };
  }
  switch (action.type) {
    case 'pick-mode':
      return pick({ mode: action.mode });
    case 'pick-overlay':
      return pick({ overlay: action.on });
    case 'remind':
      return pick({ reminder: action.text });
    case 'boot':
      // Lifting a skip in mid-boot resumes it; anything else starts at Cycle 1.
      return ask({ reboot: record.intent !== 'skip' && record.sent.cycle > 0, insteadOf: undefined });
    case 'use-lean-text':
      return ask({ lean: true });
    case 'skip':
      return { ...record, intent: 'skip', pending: {} };
  }
}

/** The record once `message`, prefix and all, is in the chat. */
export function applyMessage(
  record: ChatRecord,
  message: string,
  vocabulary: Vocabulary,
  isTyped = false,
): ChatRecord {
  const { prefix, words } = isTyped ? { prefix: {} as Prefix, words: message } : splitBubble(message);
  const typed = readStateCommands(words, vocabulary);
  const carriedMode = prefix.modeRules
    ? prefix.mode
    : vocabulary.modes.find((name) => name.toLowerCase() === prefix.mode?.toLowerCase());
  const mode = typed.mode ?? carriedMode;
  const overlay = typed.overlay ?? prefix.overlay;
  const before = record.sent;
  const stillKnown = prefix.protocol === undefined ? before.knownModes : [];
  const sent: SentState = {
    cycle: prefix.cycle ?? before.cycle,
    mode: mode ?? before.mode,
    overlay: overlay ?? before.overlay,
    mayBeGated: mode === undefined && overlay === undefined ? before.mayBeGated : typed.mayBeGated,
    knownModes: prefix.modeRules && prefix.mode ? [...stillKnown, prefix.mode] : stillKnown,
  };
  if (sent.cycle === 0 && (before.hasRules || prefix.protocol !== undefined)) sent.hasRules = true;
  const leanParts =
    prefix.protocol === undefined ? before.leanParts : isLeanText(prefix.protocol) ? [] : undefined;
  if (prefix.module)
    sent.leanParts = [...new Set([...(leanParts ?? []), ...partsNeeded(sent, words, vocabulary)])];
  else if (leanParts) sent.leanParts = leanParts;

  const { insteadOf: _, ...pending } = record.pending;
  if (mode !== undefined) delete pending.mode;
  if (overlay !== undefined) delete pending.overlay;
  if (prefix.reminder || pending.reminder === '') delete pending.reminder;
  if (prefix.protocol !== undefined) {
    delete pending.reboot;
    delete pending.lean;
  }

  const replies = { ...record.replies };
  for (const cycle of [1, 2, 3] as const) if (prefix.cycle && cycle >= prefix.cycle) delete replies[cycle];

  const entry: TrailEntry = {
    hash: hashMessage(message),
    head: headOf(message),
    lines: countLines(message),
    ...(isTyped && { isTyped }),
    before,
    unanswered: record.pending,
  };
  const isBoot = prefix.cycle !== undefined || prefix.protocol !== undefined;
  return withoutSettled({
    ...record,
    intent: isBoot && record.intent === 'leave' ? 'boot' : record.intent,
    sent,
    pending,
    replies,
    trail: [...record.trail, entry].slice(-TRAIL_LENGTH),
  });
}

/** A chat that began while the extension was off is left alone, and one that is left alone needs no record. */
export function leaveIfUnbooted(
  before: ChatRecord,
  next: ChatRecord,
  isOn: boolean,
  siteChoice?: BootChoice,
): ChatRecord {
  if (hasProtocol(next.sent)) return next;
  const marked = withInstructions(next, siteChoice);
  // An older chat that is only being read keeps its trail for the reply check, and is not marked for good.
  if (isOn && marked.usesInstructions) return next.intent === 'boot' ? marked : next;
  if (next.intent === 'boot' && !isOn && next.trail.length > 0) return { ...next, intent: 'leave' };
  const isUnchanged = JSON.stringify(next.sent) === JSON.stringify(before.sent);
  return next.intent === 'leave' && isUnchanged && before.trail.length === 0 ? before : next;
}

/** The record as it was before the trail's message at `index`. What a lost message carried is due again. */
export function rewind(record: ChatRecord, index: number): ChatRecord {
  const entry = record.trail[index];
  if (!entry) return record;
  return {
    ...record,
    sent: entry.before,
    pending: { ...entry.unanswered, ...record.pending },
    trail: record.trail.slice(0, index),
  };
}

/** Undoes the newest message, unless a reply has shown that it arrived. */
export function undoUnanswered(record: ChatRecord): ChatRecord {
  return record.trail.at(-1)?.unanswered ? rewind(record, record.trail.length - 1) : record;
}

export function withAllAnswered(record: ChatRecord): ChatRecord {
  return { ...record, trail: record.trail.map(({ unanswered: _, ...entry }) => entry) };
}
