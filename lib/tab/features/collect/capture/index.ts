import type { Piece, Shortfall } from '@/lib/shared/collected/pieces';
import { send } from '@/lib/shared/messages/channel';
import { requestMarkdown } from '@/lib/shared/messages/collected';
import { retry } from '@/lib/shared/wait';
import type { Site } from '@/lib/sites/types';
import { elementOf } from '@/lib/tab/element-of';
import { type Chosen, chosenBy } from './chosen';
import { looksLikeCodeBlock, STRUCK } from './looks';
import { MATHS } from './read-maths';
import { readPage } from './read-page';

export interface Capture {
  /** Empty when there was nothing but images. */
  markdown: string;
  shortfalls: Shortfall[];
}

/**
 * Text selected inside a single heading, quote or bold run loses that formatting. Strikethrough is kept,
 * because it changes the meaning.
 */
function unwrap(pieces: Piece[]): Piece[] {
  const [only, other] = pieces;
  const isWrapper = !other && typeof only === 'object' && 'children' in only;
  return isWrapper && !('kind' in only && only.kind === 'del') ? unwrap(only.children) : pieces;
}

/** Reads the page at once. The worker then writes the Markdown, which keeps that code out of the chat's script. */
async function capture(roots: Element[], site: Site, chosen: Chosen, isWords?: boolean): Promise<Capture> {
  const { pieces, shortfalls, hasText } = readPage(roots, site, chosen);
  const markdown = hasText ? await retry(() => send(requestMarkdown, isWords ? unwrap(pieces) : pieces)) : '';
  return { markdown, shortfalls };
}

/** What a person reads in these elements, as Markdown. */
export function markdownOfElements(roots: Element[], site: Site, leftOut: Node[] = []): Promise<Capture> {
  const all = chosenBy(undefined);
  const has = (node: Node): boolean => !leftOut.includes(node);
  return capture(roots, site, { ...all, has, reaches: has });
}

/**
 * As `markdownOfElements`, but returns the pieces at once, because Copy must read the page during the click.
 */
export function captureElements(roots: Element[], site: Site): { pieces: Piece[]; shortfalls: Shortfall[] } {
  return readPage(roots, site, chosenBy(undefined));
}

/** The outermost formula, code or struck text that `inner` is part of: a piece of one cannot be read alone. */
function wholeAround(inner: Element, site: Site): Element | undefined {
  let whole: Element | undefined;
  for (let each: Element | null = inner; each; each = each.parentElement) {
    const isWhole = each.matches(`${MATHS}, ${STRUCK}, svg, ${site.codeBlock}, ${site.inlineCode}`);
    if (isWhole || looksLikeCodeBlock(each, getComputedStyle(each))) whole = each;
  }
  return whole;
}

/** A selection inside one paragraph, item or cell gives only text. A wider one keeps its list or table. */
export function markdownOfRange(range: Range, site: Site): Promise<Capture> {
  const common = range.commonAncestorContainer;
  const holder = elementOf(common) ?? document.body;
  const root = wholeAround(holder, site) ?? (holder.matches('tr, thead, tbody') && holder.closest('table'));
  return capture([root || holder], site, chosenBy(range), common instanceof Text);
}
