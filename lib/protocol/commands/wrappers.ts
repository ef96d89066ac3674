export type WrapperName = 'directive' | 'override' | 'commentary' | 'state' | 'ignore' | 'suspension';

export interface Wrapper {
  name: WrapperName;
  open: string;
  close: string;
}

/** The bare tokens. Whoever wraps a payload puts a space or a line break on each side of it. */
export const WRAPPERS: readonly Wrapper[] = [
  { name: 'directive', open: '-{', close: '}-' },
  { name: 'override', open: '-{>', close: '<}-' },
  { name: 'commentary', open: '-[', close: ']-' },
  { name: 'state', open: '-{!', close: '!}-' },
  { name: 'ignore', open: '-{x IGNORE BLOCK x}-', close: '-{x END IGNORE x}-' },
  { name: 'suspension', open: '-{~ SUSPENDED DIRECTIVE ~}-', close: '-{~ END SUSPENSION ~}-' },
];

export const CAUTION = 'iiCAUTION!!';
