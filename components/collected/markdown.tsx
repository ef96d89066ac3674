import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { type ComponentChildren, h, type JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { t } from '@/lib/shared/i18n';

const LONGEST = 50_000;
const MOST_MARK_PAIRS = 2000 ** 2;
const DEEPEST = 40;
const SAFE_LINK = /^(?:https?:\/\/|mailto:)/i;

function link(href: string, children: ComponentChildren): ComponentChildren {
  return SAFE_LINK.test(href) ? h('a', { href, target: '_blank', rel: 'noreferrer' }, children) : children;
}

function table({ header, rows }: Tokens.Table, depth: number): JSX.Element {
  const row = (tag: string, cells: Tokens.TableCell[]) =>
    h(
      'tr',
      null,
      cells.map(({ tokens, align }) => h(tag, { style: { textAlign: align } }, draw(tokens, depth))),
    );
  const body = rows.map((cells) => row('td', cells));
  return h('table', null, h('thead', null, row('th', header)), h('tbody', null, body));
}

function drawToken(token: MarkedToken, depth: number): ComponentChildren {
  const children = 'tokens' in token && token.tokens ? draw(token.tokens, depth) : undefined;
  switch (token.type) {
    case 'paragraph':
      return h('p', null, children);
    case 'heading':
      // An item's headings stay out of the page's own outline.
      return h('p', { class: 'heading' }, children);
    case 'blockquote':
    case 'strong':
    case 'em':
    case 'del':
    case 'hr':
    case 'br':
      return h(token.type, null, children);
    case 'list':
      return token.ordered
        ? h('ol', { start: Number(token.start) }, draw(token.items, depth))
        : h('ul', null, draw(token.items, depth));
    case 'list_item':
      return h('li', null, children);
    case 'checkbox':
      return token.checked ? '☑ ' : '☐ ';
    case 'table':
      return table(token, depth);
    case 'code':
      return h('pre', null, token.text);
    case 'codespan':
      return h('code', null, token.text);
    case 'link':
      return link(token.href, children);
    case 'image':
      return link(token.href, t('collectedImage', token.text || token.href));
    case 'text':
    case 'escape':
      return children ?? token.text;
    case 'space':
      return null;
    default:
      return h('block' in token && !token.block ? 'span' : 'p', { class: 'as-typed' }, token.raw);
  }
}

function draw(tokens: Token[], depth: number): ComponentChildren {
  return tokens.map((token) => (depth > DEEPEST ? token.raw : drawToken(token as MarkedToken, depth + 1)));
}

/** marked can try every pair of emphasis marks in a paragraph: 50 kB of them took most of a minute. */
function isQuickToParse(text: string): boolean {
  if (text.length > LONGEST) return false;
  const marks = text.split('\n\n').map((paragraph) => paragraph.match(/[*_~]+/g)?.length ?? 0);
  return marks.reduce((pairs, count) => pairs + count ** 2, 0) <= MOST_MARK_PAIRS;
}

function format(text: string): ComponentChildren {
  try {
    if (isQuickToParse(text)) return draw(Lexer.lex(text, { gfm: true, breaks: true }), 0);
  } catch {
    // Nested too deep for the parser.
  }
  return h('p', { class: 'as-typed' }, text);
}

/** Builds elements from marked's tokens and never from HTML, so that stored markup shows as text and loads nothing. */
export function Markdown({ text }: { text: string }): JSX.Element {
  return <div class="collected-markdown">{useMemo(() => format(text), [text])}</div>;
}
