import type { ChatRecord, Pending } from './chat-state';
import { readStateCommands, type Vocabulary } from './commands/commands';
import { type BuiltInText, isLeanText, partsNeeded } from './lean';
import type { Cycle, Prefix } from './prefix';
import { STANDING_REMINDER, withModePoint } from './reminder';
import { topicOf } from './topic';

/** The user's settings, as far as they decide what a message carries. */
export interface Setup {
  protocol: string;
  builtIn: BuiltInText;
  defaultMode: string;
  defaultOverlay: boolean;
  ownModes: readonly { name: string; rules: string }[];
  /** Every message after the boot carries a reminder. */
  remindsAlways?: boolean;
  vocabulary: Vocabulary;
}

export type BootPhase =
  'ready' | 'not-booted' | 'left-alone' | 'skipped' | 'booting' | 'booted' | 'partial' | 'declined';

export function bootPhase({ intent, sent, pending, replies, trail }: ChatRecord): BootPhase {
  if (intent === 'skip') return 'skipped';
  if (pending.reboot) return 'ready';
  if (sent.cycle === 0) {
    if (intent === 'leave') return 'left-alone';
    // Messages from before the user asked for a boot are no miss.
    const wasAskedFor = pending.reboot !== undefined || pending.insteadOf !== undefined;
    return trail.length > 0 && !wasAskedFor ? 'not-booted' : 'ready';
  }
  const answers = ([1, 2, 3] as const).filter((cycle) => cycle <= sent.cycle).map((cycle) => replies[cycle]);
  if (answers.some((reply) => reply?.partial)) return 'partial';
  if (answers.some((reply) => reply?.declined)) return 'declined';
  return sent.cycle === 3 ? 'booted' : 'booting';
}

export function dueCycle(record: ChatRecord): Cycle | undefined {
  const phase = bootPhase(record);
  if (phase === 'ready' || phase === 'not-booted') return 1;
  return phase === 'booting' ? ((record.sent.cycle + 1) as Cycle) : undefined;
}

/** The changes that the next message will carry: picks, or the defaults at a chat's first boot. */
export function duePending(record: ChatRecord, setup: Setup): Pending {
  const { intent, sent, pending, project } = record;
  if (intent !== 'boot') return {};
  const start = project?.skip ? undefined : project;
  const isFirstBoot = sent.cycle === 0;
  const isModeUnset = isFirstBoot && sent.mode === setup.vocabulary.modes[0];
  const mode = pending.mode ?? (isModeUnset ? (start?.mode ?? setup.defaultMode) : sent.mode);
  const overlay =
    pending.overlay ?? (sent.overlay || (isFirstBoot && (start?.overlay ?? setup.defaultOverlay)));
  const reminder =
    pending.reminder ?? (setup.remindsAlways && bootPhase(record) === 'booted' && STANDING_REMINDER);
  return {
    ...(mode !== sent.mode && setup.vocabulary.modes.includes(mode) && { mode }),
    ...(overlay !== sent.overlay && { overlay }),
    ...(reminder && { reminder }),
    ...(pending.reboot && { reboot: true }),
  };
}

/** The text that this chat's next boot carries. */
export function protocolFor({ pending }: ChatRecord, { protocol, builtIn }: Setup): string {
  return pending.lean && protocol === builtIn.full ? builtIn.lean : protocol;
}

/** Whether the next message would carry the full built-in text, for which the lean one can stand in. */
export function canBeLeaner(record: ChatRecord, setup: Setup): boolean {
  return dueCycle(record) === 1 && protocolFor(record, setup) === setup.builtIn.full;
}

/** What is due in front of `words`. An empty object means that the send is left untouched. */
export function planPrefix(record: ChatRecord, words: string, setup: Setup): Prefix {
  if (record.intent !== 'boot') return {};
  const cycle = dueCycle(record);
  const due = duePending(record, setup);
  const typed = readStateCommands(words, setup.vocabulary);

  // A new boot may follow a compaction that dropped an own mode's rules, so they go again.
  const knownModes = cycle === 1 ? [] : record.sent.knownModes;
  const nextMode = typed.mode ?? due.mode ?? record.sent.mode;
  const ownMode = setup.ownModes.find(({ name }) => name === nextMode);
  const modeRules = knownModes.includes(nextMode) ? undefined : ownMode?.rules;
  const mode = modeRules ? nextMode : typed.mode === undefined && due.mode;

  const protocol = protocolFor(record, setup);
  const sentParts = cycle === 1 ? isLeanText(protocol) && ([] as string[]) : record.sent.leanParts;
  const next = { mode: nextMode, overlay: typed.overlay ?? due.overlay ?? record.sent.overlay };
  const missing = sentParts
    ? partsNeeded(next, words, setup.vocabulary).filter((name) => !sentParts.includes(name))
    : [];
  const module = Object.entries(setup.builtIn.parts)
    .flatMap(([name, text]) => (missing.includes(name) ? text : []))
    .join('\n');

  return {
    ...(cycle === 1 && { topic: topicOf(words), protocol }),
    ...(cycle && { cycle }),
    ...(module && { module }),
    ...(modeRules && { modeRules }),
    ...(mode && { mode }),
    ...(typed.overlay === undefined && due.overlay !== undefined && { overlay: due.overlay }),
    ...(due.reminder && { reminder: withModePoint(due.reminder, nextMode, ownMode?.rules) }),
  };
}
