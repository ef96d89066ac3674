import type { BootReply } from './boot-reply';
import { readStateCommands, type Vocabulary } from './commands/commands';
import { isLeanText, partsNeeded } from './lean';
import { DEFAULT_MODE } from './modes';
import { type Cycle, type Prefix, splitBubble } from './prefix';
import { countLines, headOf, printOf } from './print';

/** What the messages of a chat have told the assistant. */
export interface Told {
  /** The last cycle sent; 0 before the protocol. */
  cycle: 0 | Cycle;
  mode: string;
  overlay: boolean;
  /** A state declaration stood beside the last directive. */
  mayBeGated: boolean;
  /** The user's own modes whose rules the chat has been given. */
  knownModes: string[];
  /** The parts of the SIS that have followed a lean boot. Absent after a full one. */
  leanParts?: string[];
}

/** What the user has asked for and no message has carried yet. */
export interface Pending {
  mode?: string;
  overlay?: boolean;
  /** Empty when the user has cancelled it for the next message. */
  reminder?: string;
  reboot?: boolean;
  /** The site would not take the full text, and the user chose the lean one for this chat. */
  lean?: boolean;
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
  print: string;
  /** These two recognise a cut or a translated bubble. Version 0.1 stored neither. */
  head?: string;
  lines?: number;
  /** We saw it go, and the opening that resembles a prefix was the user's own. */
  isTyped?: true;
  before: Told;
  /** Set until a reply proves that the message arrived: what is due again if it did not. */
  unanswered?: Pending;
}

/** How a project's new chats start. */
export interface ProjectStart {
  mode: string;
  overlay: boolean;
  skip: boolean;
}

export interface ChatRecord {
  /** `boot`: the protocol is wanted. `leave`: the chat was there before us. `skip`: the user said no. */
  intent: 'boot' | 'leave' | 'skip';
  told: Told;
  pending: Pending;
  replies: Partial<Record<Cycle, CycleReply>>;
  trail: TrailEntry[];
  /** The defaults of the project that the chat began in. They stand in for the usual ones. */
  project?: ProjectStart;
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

export const NOTHING_TOLD: Told = {
  cycle: 0,
  mode: DEFAULT_MODE,
  overlay: false,
  mayBeGated: false,
  knownModes: [],
};

export function createRecord(intent: ChatRecord['intent']): ChatRecord {
  return { intent, told: NOTHING_TOLD, pending: {}, replies: {}, trail: [] };
}

/** A pick of what is active already would come back unasked after a later change. Before Cycle 1 it cancels a default. */
function withoutSettled(pending: Pending, told: Told): Pending {
  if (told.cycle === 0) return pending;
  const { mode, overlay, ...rest } = pending;
  return {
    ...rest,
    ...(mode !== undefined && mode !== told.mode && { mode }),
    ...(overlay !== undefined && overlay !== told.overlay && { overlay }),
  };
}

export function applyAction(record: ChatRecord, action: ChatAction): ChatRecord {
  const ask = (change: Pending): ChatRecord => ({
    ...record,
    intent: 'boot',
    pending: withoutSettled({ ...record.pending, ...change }, record.told),
  });
  switch (action.type) {
    case 'pick-mode':
      return ask({ mode: action.mode });
    case 'pick-overlay':
      return ask({ overlay: action.on });
    case 'remind':
      return ask({ reminder: action.text });
    case 'boot':
      // Lifting a skip in mid-boot resumes it; anything else starts at Cycle 1.
      return ask({ reboot: record.intent !== 'skip' && record.told.cycle > 0 });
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
  const before = record.told;
  const stillKnown = prefix.protocol === undefined ? before.knownModes : [];
  const told: Told = {
    cycle: prefix.cycle ?? before.cycle,
    mode: mode ?? before.mode,
    overlay: overlay ?? before.overlay,
    mayBeGated: mode === undefined && overlay === undefined ? before.mayBeGated : typed.mayBeGated,
    knownModes: prefix.modeRules && prefix.mode ? [...stillKnown, prefix.mode] : stillKnown,
  };
  const leanParts =
    prefix.protocol === undefined ? before.leanParts : isLeanText(prefix.protocol) ? [] : undefined;
  if (prefix.module)
    told.leanParts = [...new Set([...(leanParts ?? []), ...partsNeeded(told, words, vocabulary)])];
  else if (leanParts) told.leanParts = leanParts;

  const pending = { ...record.pending };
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
    print: printOf(message),
    head: headOf(message),
    lines: countLines(message),
    ...(isTyped && { isTyped }),
    before,
    unanswered: record.pending,
  };
  return {
    ...record,
    intent: prefix.cycle && record.intent === 'leave' ? 'boot' : record.intent,
    told,
    pending: withoutSettled(pending, told),
    replies,
    trail: [...record.trail, entry].slice(-TRAIL_LENGTH),
  };
}

/** A chat that began while the extension was off is left alone, and one that is left alone needs no record. */
export function leaveIfUnbooted(before: ChatRecord, next: ChatRecord, isOn: boolean): ChatRecord {
  if (next.told.cycle > 0) return next;
  if (next.intent === 'boot' && !isOn && next.trail.length > 0) return { ...next, intent: 'leave' };
  const isUntold = JSON.stringify(next.told) === JSON.stringify(before.told);
  return next.intent === 'leave' && isUntold && before.trail.length === 0 ? before : next;
}

/** The record as it was before the trail's message at `index`. What a lost message carried is due again. */
export function rewind(record: ChatRecord, index: number): ChatRecord {
  const entry = record.trail[index];
  if (!entry) return record;
  return {
    ...record,
    told: entry.before,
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
