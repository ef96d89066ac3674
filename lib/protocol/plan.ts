import {
  type BootChoice,
  type ChatRecord,
  choiceFor,
  hasStarted,
  type Pending,
  withInstructions,
} from './chat-state';
import { readStateCommands, type Vocabulary } from './commands/commands';
import { ABOUT_MODES, allParts, type BuiltInText, isLeanText, partsNeeded } from './lean';
import type { Cycle, Prefix } from './prefix';
import { STANDING_REMINDER, withModePoint } from './reminder';
import { topicOf } from './topic';

/** The user's settings for one site or project, as far as they decide what a message carries. */
export interface Setup {
  boot?: BootChoice;
  /** The text that goes with Cycle 1: the user's own, or the built-in one in the chosen size. */
  protocol: string;
  builtIn: BuiltInText;
  defaultMode: string;
  defaultOverlay: boolean;
  ownModes: readonly { name: string; rules: string }[];
  /** Every message after the boot carries a reminder. */
  remindsAlways?: boolean;
  vocabulary: Vocabulary;
}

/** `rules` and `instructions` are chats that are under the SIS with no cycle. */
export type BootPhase =
  | 'ready'
  | 'not-booted'
  | 'left-alone'
  | 'skipped'
  | 'booting'
  | 'booted'
  | 'partial'
  | 'declined'
  | 'rules'
  | 'instructions';

export function bootPhase(record: ChatRecord, setup?: Setup): BootPhase {
  const { intent, sent, pending, replies, trail, usesInstructions } = withInstructions(record, setup?.boot);
  if (intent === 'skip') return 'skipped';
  if (pending.reboot) return 'ready';
  if (sent.cycle === 0) {
    if (pending.reboot !== undefined) return 'ready';
    if (sent.hasRules) return 'rules';
    if (usesInstructions) return 'instructions';
    if (intent === 'leave') return 'left-alone';
    // `not-booted` means that messages went without the protocol that was due. That is not so in an older
    // chat which the user has only now asked to boot by picking a mode.
    return trail.length > 0 && pending.insteadOf === undefined ? 'not-booted' : 'ready';
  }
  const answers = ([1, 2, 3] as const).filter((cycle) => cycle <= sent.cycle).map((cycle) => replies[cycle]);
  if (answers.some((reply) => reply?.partial)) return 'partial';
  if (answers.some((reply) => reply?.declined)) return 'declined';
  return sent.cycle === 3 ? 'booted' : 'booting';
}

/** The chat is under the SIS, and has no cycle still to come. */
export function isRunning(phase: BootPhase): boolean {
  return phase === 'booted' || phase === 'rules' || phase === 'instructions';
}

function isProtocolDue(record: ChatRecord, setup: Setup): boolean {
  return ['ready', 'not-booted'].includes(bootPhase(record, setup));
}

/** Whether this chat's next protocol goes without cycles. "Boot this chat" runs them under any choice. */
export function skipsCycles(record: ChatRecord, setup: Setup): boolean {
  return record.pending.reboot === undefined && choiceFor(record, setup.boot) === 'rules';
}

export function dueCycle(record: ChatRecord, setup: Setup): Cycle | undefined {
  if (isProtocolDue(record, setup)) return skipsCycles(record, setup) ? undefined : 1;
  return bootPhase(record, setup) === 'booting' ? ((record.sent.cycle + 1) as Cycle) : undefined;
}

/** Whether the next message carries the protocol or a cycle. */
export function isBootDue(record: ChatRecord, setup: Setup): boolean {
  return isProtocolDue(record, setup) || dueCycle(record, setup) !== undefined;
}

const addsNothing = (phase: BootPhase): boolean => phase === 'skipped' || phase === 'left-alone';

/** The changes that the next message will carry: picks, or the defaults in a chat that has not started. */
export function duePending(record: ChatRecord, setup: Setup): Pending {
  const { sent, pending, project } = record;
  const phase = bootPhase(record, setup);
  if (addsNothing(phase)) return {};
  const start = project?.skip ? undefined : project;
  const isNew = !hasStarted(withInstructions(record, setup.boot));
  const isModeUnset = isNew && sent.mode === setup.vocabulary.modes[0];
  const mode = pending.mode ?? (isModeUnset ? (start?.mode ?? setup.defaultMode) : sent.mode);
  const overlay = pending.overlay ?? (sent.overlay || (isNew && (start?.overlay ?? setup.defaultOverlay)));
  const reminder =
    pending.reminder ?? (setup.remindsAlways && isRunning(phase) && !isNew && STANDING_REMINDER);
  return {
    ...(mode !== sent.mode && setup.vocabulary.modes.includes(mode) && { mode }),
    ...(overlay !== sent.overlay && { overlay }),
    ...(reminder && { reminder }),
    ...(pending.reboot && { reboot: true }),
  };
}

export function isOwnProtocol({ protocol, builtIn }: Setup): boolean {
  return protocol !== builtIn.full && protocol !== builtIn.lean;
}

/** The text that this chat's next boot carries. */
export function protocolFor(record: ChatRecord, setup: Setup): string {
  const { protocol, builtIn } = setup;
  const { pending, project } = record;
  if (isOwnProtocol(setup)) return protocol;
  if (skipsCycles(record, setup)) return builtIn.rules;
  if (pending.lean || project?.boot === 'lean') return builtIn.lean;
  return project?.boot ? builtIn.full : protocol;
}

/** Whether the next message would carry the full built-in text, for which the lean one can stand in. */
export function canBeLeaner(record: ChatRecord, setup: Setup): boolean {
  return dueCycle(record, setup) === 1 && protocolFor(record, setup) === setup.builtIn.full;
}

/** The parts that the chat has, counting a protocol that goes now. Undefined when no more parts can be due. */
function partsSent(record: ChatRecord, setup: Setup, protocol: string | undefined): string[] | undefined {
  const { leanParts, cycle } = record.sent;
  let parts = leanParts;
  if (protocol !== undefined) parts = isLeanText(protocol) ? [] : undefined;
  else if (bootPhase(record, setup) === 'instructions' && !isOwnProtocol(setup)) parts ??= [];
  const hasBootloader = cycle > 0 || dueCycle(record, setup) !== undefined;
  return parts && hasBootloader ? [...parts, ABOUT_MODES] : parts;
}

/** What is due in front of `words`. An empty object means that the send is left untouched. */
export function planPrefix(record: ChatRecord, words: string, setup: Setup): Prefix {
  if (addsNothing(bootPhase(record, setup))) return {};
  const protocol = isProtocolDue(record, setup) ? protocolFor(record, setup) : undefined;
  const cycle = dueCycle(record, setup);
  const due = duePending(record, setup);
  const typed = readStateCommands(words, setup.vocabulary);

  // A new boot may follow a compaction that dropped an own mode's rules, so they go again.
  const knownModes = protocol === undefined ? record.sent.knownModes : [];
  const nextMode = typed.mode ?? due.mode ?? record.sent.mode;
  const ownMode = setup.ownModes.find(({ name }) => name === nextMode);
  const modeRules = knownModes.includes(nextMode) ? undefined : ownMode?.rules;
  const mode = modeRules ? nextMode : typed.mode === undefined && due.mode;

  const sentParts = partsSent(record, setup, protocol);
  const next = { mode: nextMode, overlay: typed.overlay ?? due.overlay ?? record.sent.overlay };
  const missing = sentParts
    ? partsNeeded(next, words, setup.vocabulary).filter((name) => !sentParts.includes(name))
    : [];
  const module = Object.entries(allParts(setup.builtIn))
    .flatMap(([name, text]) => (missing.includes(name) ? text : []))
    .join('\n');

  return {
    ...(protocol !== undefined && { topic: topicOf(words), protocol }),
    ...(cycle && { cycle }),
    ...(module && { module }),
    ...(modeRules && { modeRules }),
    ...(mode && { mode }),
    ...(typed.overlay === undefined && due.overlay !== undefined && { overlay: due.overlay }),
    ...(due.reminder && { reminder: withModePoint(due.reminder, nextMode, ownMode?.rules) }),
  };
}
