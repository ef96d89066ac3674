import type { Wrapper } from './wrappers';

export interface WrapPlan {
  /** The selection without the white space at its ends. */
  start: number;
  end: number;
  /** With the spaces that keep the token apart from its neighbours. */
  opener: string;
  closer: string;
  onOwnLines: boolean;
}

/** What to put on each side of a selection so that the parser reads a well-formed wrapper. */
export function planWrap(draft: string, from: number, to: number, { name, open, close }: Wrapper): WrapPlan {
  const selected = draft.slice(from, to);
  const payload = selected.trim();
  const start = to - selected.trimStart().length;
  const end = start + payload.length;
  if (name === 'ignore' || name === 'suspension' || payload.includes('\n'))
    return { start, end, opener: open, closer: close, onOwnLines: true };

  const lead = /\S/.test(draft.charAt(start - 1)) ? ' ' : '';
  const trail = /[^\s.,;:!?)]/.test(draft.charAt(end)) ? ' ' : '';
  return { start, end, opener: `${lead}${open} `, closer: ` ${close}${trail}`, onOwnLines: false };
}
