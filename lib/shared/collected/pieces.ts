export type MarkKind = 'em' | 'strong' | 'del' | 'sup' | 'sub';

export interface Mark {
  kind: MarkKind | 'link' | 'image';
  children: Piece[];
  href?: string;
}

export interface ListItem {
  children: Piece[];
  /** Set for a task. */
  isDone?: boolean;
}

/** An element of a formula that the page holds as MathML and not as TeX. */
export interface MathNode {
  tag: string;
  attributes: Record<string, string>;
  children: MathNode[];
  text: string;
}

/** A string is literal text, in which `\n` breaks the line. */
export type Inline =
  string | Mark | { kind: 'code'; text: string } | { kind: 'maths'; text: string | MathNode };

export type Block =
  | { block: 'group' | 'quote'; children: Piece[] }
  | { block: 'heading'; level: number; children: Piece[] }
  | { block: 'list'; start?: number; items: ListItem[] }
  | { block: 'table'; rows: Piece[][][]; aligns: string[] }
  | { block: 'code'; text: string; language?: string }
  | { block: 'maths'; text: string | MathNode }
  | { block: 'rule' };

/** What a page shows, with no site's markup left in it. A tab reads these, and the worker writes them as Markdown. */
export type Piece = Inline | Block;

/** What the page showed and text cannot hold. */
export type Shortfall = 'Code' | 'Diagram' | 'Image' | 'Formula' | 'Embed';

export const isBlock = (piece: Piece): piece is Block => typeof piece !== 'string' && 'block' in piece;
