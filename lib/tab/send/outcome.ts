/**
 * `nothing`: the message is still in the composer. `unknown`: it has gone, with no sign from the site.
 * `returned`: it is there, beside a new error. `left`: the user went to another chat, or a later gesture took over.
 */
export type Outcome = 'sent' | 'line-break' | 'nothing' | 'returned' | 'unknown' | 'left';

/** The page, some time after a gesture reached the site. */
export interface Observation {
  /** The draft at the gesture. */
  message: string;
  /** The draft now; undefined while there is no composer. */
  draft: string | undefined;
  isKey: boolean;
  /** The message has been drawn outside the composer: as its bubble, or in a queue. */
  isEchoed: boolean;
  /** Stop has appeared, or a new chat has got its address. */
  isSiteBusy: boolean;
  hasError: boolean;
  /** The user has typed, cut or pasted since, so a change may be theirs. */
  hasUserActed: boolean;
  isOverdue: boolean;
}

const countLines = (text: string): number => text.split('\n').length;

/** Without digits, which a list's markers add and lose. */
export const lettersOf = (text: string): string => text.replace(/\P{L}+/gu, '');

/** What an observation means; undefined while it is too early to say. */
export function judge(seen: Observation): Outcome | undefined {
  const { message, draft = '', hasUserActed, isOverdue } = seen;
  const isStillThere = draft.includes(message.trim()) && draft.trim() !== '';
  const hasSign = seen.isEchoed || (seen.isSiteBusy && !hasUserActed);
  // A site may show its sign first and empty the composer later.
  if (hasSign && (!isStillThere || (isOverdue && seen.isEchoed && seen.isSiteBusy))) return 'sent';
  if (seen.hasError && isStillThere) return 'returned';

  // Enter may also replace a selection, or end a list.
  const isBroken =
    seen.isKey &&
    !hasUserActed &&
    draft !== message &&
    draft !== '' &&
    countLines(draft) >= countLines(message) &&
    lettersOf(draft).length <= lettersOf(message).length;
  if (isBroken) return 'line-break';
  if (!isOverdue) return undefined;
  return isStillThere || draft === message ? 'nothing' : 'unknown';
}
