import type { PageElement, PageMaths, PagePiece } from '@/lib/shared/collected/page-pieces';
import type { Piece } from '@/lib/shared/collected/pieces';
import { t } from '@/lib/shared/i18n';
import { interpretCode } from './interpret-code';
import { interpretList, interpretTable } from './interpret-structure';
import { texOfMathml } from './mathml';

const WEB_ADDRESS = /^(?:https?|mailto):/;
const ENCLOSED: Record<string, [string, string]> = { rt: ['(', ')'], q: ['“', '”'] };
/** The way back from a footnote, and a heading's link to itself. */
const PAGE_CONTROL = /^(?:[#¶§↑^]|↩[\ufe0e\ufe0f]?\d*)$/;
const ENDS_WORD = /[\p{L}\p{N}\p{M}.,:;!?)%”☑☐]$/u;
const STARTS_WORD = /^[\p{L}\p{N}\p{Sc}(“](?<![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/u;

function addressOf(link: string): string | undefined {
  const quoted = /^\s*[[{].*?"url":\s*("(?:[^"\\\p{Cc}]|\\[/"\\]|\\u[\da-fA-F]{4})+")/su.exec(link)?.[1];
  const address: string = quoted ? JSON.parse(quoted) : link;
  return WEB_ADDRESS.test(address) ? address : undefined;
}

/** Words from inside one heading, quote or mark are only words. */
function unwrap(pieces: Piece[]): Piece[] {
  const [only, other] = pieces.filter(Boolean);
  const isWrapper = !other && typeof only === 'object' && 'children' in only;
  return isWrapper && !('kind' in only && only.kind === 'del') ? unwrap(only.children) : pieces;
}

/** Such a link would lead nowhere, and would give away the address of a private chat. */
function withoutPageLink(children: Piece[]): Piece[] {
  const text = children.every((child) => typeof child === 'string') ? children.join('').trim() : '';
  if (PAGE_CONTROL.test(text)) return [];
  return /^\d+$/.test(text) ? [`[${text}]`] : children;
}

function interpretElement({ tag, marks = [], isInline, link }: PageElement, inside: Piece[]): Piece[] {
  if (tag === 'hr') return [{ block: 'rule' }];
  let children = link === '#' ? withoutPageLink(inside) : inside;
  // Markdown has neither highlights nor terms.
  if (tag === 'mark' || tag === 'dt') children = [{ kind: 'strong', children }];
  for (const kind of marks) children = [{ kind, children }];
  const signs = inside.some(Boolean) && ENCLOSED[tag];
  if (signs) children = [signs[0], ...children, signs[1]];
  const href = link && addressOf(link);
  if (href) children = [{ kind: 'link', href, children }];
  const level = Number(/^h(\d)$/.exec(tag)?.[1]);
  if (level) return [{ block: 'heading', level, children }];
  if (isInline) return children;
  return [{ block: tag === 'blockquote' ? 'quote' : 'group', children }];
}

function interpretMaths({ tex, mathml = '', isDisplay }: PageMaths): Piece {
  const text = tex || texOfMathml(mathml);
  return isDisplay ? { block: 'maths', text } : { kind: 'maths', text };
}

/** What the things that a tab saw mean. */
export function interpret(page: PagePiece[]): Piece[] {
  let lastText = '';
  let isParted = false;

  function words(text: string, piece: Piece = text): Piece[] {
    if (!text) return [piece];
    const needsSpace = isParted && ENDS_WORD.test(lastText.slice(-2)) && STARTS_WORD.test(text);
    [lastText, isParted] = [text, false];
    return needsSpace ? [' ', piece] : [piece];
  }

  const readAll = (pieces: PagePiece[]): Piece[] => pieces.flatMap(read);

  function readBlock(pieces: PagePiece[]): Piece[] {
    lastText = '';
    const inside = readAll(pieces);
    lastText = '';
    return inside;
  }

  function read(piece: PagePiece): Piece[] {
    if (typeof piece === 'string') return words(piece);
    switch (piece.type) {
      case 'element':
        return interpretElement(piece, (piece.isInline ? readAll : readBlock)(piece.children));
      case 'words':
        return unwrap(readAll(piece.children));
      case 'list':
        return interpretList(piece, readBlock);
      case 'table':
        return [interpretTable(piece, readBlock)];
      case 'code':
        return [interpretCode(piece)];
      case 'inline-code':
        return words(piece.text, { kind: 'code', text: piece.text });
      case 'maths':
        return [interpretMaths(piece)];
      case 'box':
        return words(piece.isDone ? '☑' : '☐');
      case 'stand-in': {
        const [kind, name] = [t(`captureName${piece.kind}`), piece.name?.trim()];
        const href = piece.kind === 'Image' && piece.src && addressOf(piece.src);
        if (href) return [{ kind: 'image', href, children: [name || kind] }];
        return words(name ? `[${kind}: ${name}]` : `[${kind}]`);
      }
      case 'parting':
        isParted = true;
        return [];
    }
  }

  return readAll(page);
}
