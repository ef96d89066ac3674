import type { MarkKind, Shortfall } from './pieces';

/** Stands in code for lines that the page has not drawn. */
export const GAP = '\0\n';

export interface PageElement {
  type: 'element';
  tag: string;
  children: PagePiece[];
  marks?: MarkKind[];
  isInline?: boolean;
  /** An address, `#` for a place in this page, or the JSON that Guest keeps on a button. */
  link?: string | null;
}

export interface PageList {
  type: 'list';
  /** The `list-style-type` of an ordered list. */
  counter?: string;
  start: string | null;
  isReversed: boolean;
  /** An item outside the selection has no children, but counts. A list that stands between items does not. */
  items: { children?: PagePiece[]; value: string | null; isDone?: boolean; isSublist: boolean }[];
}

export interface PageCell {
  children: PagePiece[];
  rowSpan?: number;
  colSpan?: number;
  align?: string;
}

export interface PageTable {
  type: 'table';
  rows: { cells: PageCell[]; isChosen: boolean }[];
}

export interface PageCode {
  type: 'code';
  text: string;
  label?: string;
  /** The whole code, the stretches of it that are drawn, and the first gap between them that `text` has. */
  source?: { whole: string; stretches: string[]; firstGap: number };
}

export interface PageMaths {
  type: 'maths';
  tex?: string;
  mathml?: string;
  isDisplay: boolean;
}

/** What a tab saw, as it saw it. The worker says what it means, which keeps the tab's script small. */
export type PagePiece =
  | string
  | PageElement
  | PageList
  | PageTable
  | PageCode
  | PageMaths
  | { type: 'inline-code'; text: string }
  | { type: 'box'; isDone: boolean }
  | { type: 'stand-in'; kind: Exclude<Shortfall, 'Code'>; name?: string | null; src?: string }
  /** A selection within one run of text. */
  | { type: 'words'; children: PagePiece[] }
  /** Where the page parts two words by something other than a space. */
  | { type: 'parting' };
