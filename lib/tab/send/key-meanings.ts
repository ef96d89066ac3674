import type { Outcome } from './outcome';

export type Meaning = 'sends' | 'breaks';

/** A key, where it was pressed. ChatGPT can be set to treat a draft of several lines differently. */
export interface Press {
  key: string;
  isMultiline: boolean;
}

export type Meanings = Partial<Record<string, Meaning>>;

/** What a key did, and what else may have had a part in that. */
export interface KeyEffect {
  outcome: Outcome;
  isPrefixed: boolean;
  hasUserActed: boolean;
  hasNeighbourActed?: boolean;
}

export const nameOf = ({ key, isMultiline }: Press): string => `${key} ${isMultiline ? 'lines' : 'line'}`;

/** What an effect says about its key, and whether that holds beyond this page. */
export function meaningFrom(effect: KeyEffect): { meaning: Meaning; isKept: boolean } | undefined {
  const { outcome, isPrefixed, hasNeighbourActed, hasUserActed } = effect;
  const isKept = !isPrefixed && !hasNeighbourActed;
  if (outcome === 'sent' && !hasUserActed) return { meaning: 'sends', isKept };
  // Our prefix adds lines, which may be all that made the key break one.
  return outcome === 'line-break' && !isPrefixed ? { meaning: 'breaks', isKept } : undefined;
}

/** A key that sends several lines sends one, and a key that breaks one line breaks several. */
export function withMeaning(known: Meanings, press: Press, meaning: Meaning): Meanings {
  const other = nameOf({ ...press, isMultiline: !press.isMultiline });
  const holdsForBoth = press.isMultiline === (meaning === 'sends');
  return { ...known, [nameOf(press)]: meaning, ...(holdsForBoth && { [other]: meaning }) };
}

/**
 * Whether the key probably sends, though it has not been seen to on such a draft: it sends a single line,
 * or version 0.1 thought that it sends. That version's `breaks` were often wrong, and count for nothing.
 */
export function maySend(known: Meanings, press: Press, legacyName: string): boolean {
  return (known[nameOf({ ...press, isMultiline: false })] ?? known[legacyName]) === 'sends';
}
