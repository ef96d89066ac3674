import type { Token, Tokens } from 'marked';
import { type ComponentChildren, h } from 'preact';
import type { ItemToken } from '@/lib/pages/collected/formatted/lex';
import { literalText } from '@/lib/pages/collected/formatted/literal-text';
import { t } from '@/lib/shared/i18n';
import { Maths } from './maths';

const DEEPEST = 40;
const SAFE_LINK = /^(?:https?:\/\/|mailto:)/i;

function link(href: string, children: ComponentChildren): ComponentChildren {
  return SAFE_LINK.test(href) ? h('a', { href, target: '_blank', rel: 'noreferrer' }, children) : children;
}

const isText = (token: Token | undefined): boolean =>
  token?.type === 'escape' || (token?.type === 'text' && !token.tokens);

/** Builds elements from marked's tokens and never from HTML, so that stored markup shows as text and loads nothing. */
export function drawTokens(all: Token[], decodeEntity: (entity: string) => string): ComponentChildren {
  const notes = all.flatMap((token) => (token.type === 'note' ? [token.name as string] : []));

  function table({ header, rows }: Tokens.Table, depth: number): ComponentChildren {
    const row = (tag: string, cells: Tokens.TableCell[]) =>
      h(
        'tr',
        null,
        cells.map(({ tokens, align }) => h(tag, { style: { textAlign: align } }, draw(tokens, depth))),
      );
    const hasHead = header.some(({ text }) => text);
    return [
      hasHead && h('thead', null, row('th', header)),
      h(
        'tbody',
        null,
        rows.map((cells) => row('td', cells)),
      ),
    ];
  }

  function drawToken(token: ItemToken, depth: number): ComponentChildren {
    const children = 'tokens' in token && token.tokens ? draw(token.tokens, depth) : undefined;
    // `auto` skips whatever has a direction of its own, so only the outermost block asks for it.
    const dir = depth === 1 ? 'auto' : undefined;
    switch (token.type) {
      case 'paragraph':
        return h('p', { dir }, children);
      case 'heading':
        // An item's headings stay out of the page's own outline.
        return h('p', { dir, class: 'heading', 'data-level': token.depth }, children);
      case 'blockquote':
        return h('blockquote', { dir }, children);
      case 'strong':
      case 'em':
      case 'del':
      case 'hr':
      case 'br':
        return h(token.type, null, children);
      case 'tagged':
        return h(token.tag, null, children);
      case 'list':
        return token.ordered
          ? h('ol', { dir, start: Number(token.start) }, draw(token.items, depth))
          : h('ul', { dir }, draw(token.items, depth));
      case 'list_item':
        return h('li', { class: token.task ? 'task' : undefined }, children);
      case 'checkbox':
        return token.checked ? '☑ ' : '☐ ';
      case 'table':
        return h('table', { dir }, table(token, depth));
      case 'code':
        return h('pre', { dir: 'ltr' }, token.text);
      case 'codespan':
        return h('code', { dir: 'ltr' }, token.text);
      case 'maths':
        return h(Maths, { tex: token.tex, source: token.raw, isDisplay: token.isDisplay });
      case 'noteMark':
        return notes.includes(token.name) ? h('sup', null, token.name) : literalText(token.raw, decodeEntity);
      case 'note':
        return h('p', { dir, class: 'note' }, h('sup', null, token.name), ' ', children);
      case 'link':
        // What looks like no address may well be code, as in `calls[0](x)`.
        if (!/[:/#]/.test(token.href) && token.raw.endsWith(')'))
          return ['[', children, token.raw.slice(token.raw.lastIndexOf(']('))];
        return link(token.href, token.raw.startsWith('[') ? children : token.text);
      case 'image':
        return link(token.href, t('collectedImage', literalText(token.text, decodeEntity) || token.href));
      case 'text':
        return children;
      case 'space':
        return null;
      default:
        return h('block' in token && !token.block ? 'span' : 'p', { class: 'as-typed' }, token.raw);
    }
  }

  function draw(tokens: Token[], depth: number): ComponentChildren {
    let run = '';
    return tokens.map((token, index) => {
      if (depth > DEEPEST) return token.raw;
      if (!isText(token)) return drawToken(token as ItemToken, depth + 1);
      // Whether a backslash escapes depends on its whole word, which may span several tokens.
      run = (isText(tokens[index - 1]) ? run : '') + token.raw;
      return isText(tokens[index + 1]) ? null : literalText(run, decodeEntity);
    });
  }

  return draw(all, 0);
}
