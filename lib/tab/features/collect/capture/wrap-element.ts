import type { MarkKind, Piece } from '@/lib/shared/collected/pieces';

const WEB_ADDRESS = /^(?:https?|mailto):/;
const ENCLOSED: Record<string, [string, string]> = { rt: ['(', ')'], q: ['“', '”'] };
/** The way back from a footnote, and a heading's link to itself. */
const PAGE_CONTROL = /^(?:[#¶§↑^]|↩[\ufe0e\ufe0f]?\d*)$/;

export const webAddress = (address: unknown): string | undefined =>
  typeof address === 'string' && WEB_ADDRESS.test(address) ? address : undefined;

/** Guest draws some links as buttons, with the address in an attribute that holds JSON. */
function linkOf(element: Element): string | undefined {
  const sources = element.getAttribute('data-assistant-sources-payload') ?? '';
  const quoted = /"url":\s*("(?:[^"\\\p{Cc}]|\\[/"\\]|\\u[\da-fA-F]{4})+")/u.exec(sources)?.[1];
  return webAddress(quoted ? JSON.parse(quoted) : (element as HTMLAnchorElement).href);
}

/** A link within the page would lead nowhere, and would give away the address of a private chat. */
function withoutPageLink(children: Piece[]): Piece[] {
  const text = children.every((child) => typeof child === 'string') ? children.join('').trim() : '';
  if (PAGE_CONTROL.test(text)) return [];
  return /^\d+$/.test(text) ? [`[${text}]`] : children;
}

/** Puts what was read inside an element into the marks, link, heading or quote that the element stands for. */
export function wrapElement(
  element: Element,
  inside: Piece[],
  marks: MarkKind[],
  isInline: boolean,
): Piece[] {
  const tag = element.localName;
  const isPageLink = element.matches('[href^="#"]');
  let children = isPageLink ? withoutPageLink(inside) : inside;
  // Markdown has neither highlights nor terms.
  if (tag === 'mark' || tag === 'dt') children = [{ kind: 'strong', children }];
  for (const kind of marks) children = [{ kind, children }];
  const signs = inside.length > 0 && ENCLOSED[tag];
  if (signs) children = [signs[0], ...children, signs[1]];
  const href = !isPageLink && linkOf(element);
  if (href) children = [{ kind: 'link', href, children }];
  const level = Number(/^h(\d)$/.exec(tag)?.[1]);
  if (level) return [{ block: 'heading', level, children }];
  return isInline ? children : [{ block: tag === 'blockquote' ? 'quote' : 'group', children }];
}
