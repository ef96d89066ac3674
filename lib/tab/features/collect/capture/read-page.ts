import type { Piece, Shortfall } from '@/lib/shared/collected/pieces';
import { t } from '@/lib/shared/i18n';
import { PROSE } from '@/lib/sites/fallback/text-blocks';
import type { Site } from '@/lib/sites/types';
import type { Chosen } from './chosen';
import * as looks from './looks';
import { codeText, firstWords, readCode } from './read-code';
import { MATHS, readMaths } from './read-maths';
import { readList, readTable, TASK_BOX } from './read-structure';

const MEDIA = 'img, svg, canvas, video, audio, iframe';
const SKIPPED = `style, script, noscript, textarea, select, input, rp, ${TASK_BOX}`;
const LINE = 'p, li, td, th, h1, h2, h3, h4, h5, h6, [data-user-message-bubble]';
/** The sites draw their icons with private-use characters. */
const ICONS = /[\0\ue000-\uf8ff]/g;
const WEB_ADDRESS = /^(?:https?|mailto):/;

/** A link's address. Guest draws some links as buttons. */
function addressOf(element: Element): string | undefined {
  const payload = element.getAttribute('data-assistant-sources-payload') ?? '';
  const address =
    element instanceof HTMLAnchorElement ? element.href : /"url":\s*"([^"\\]+)"/.exec(payload)?.[1];
  return address && WEB_ADDRESS.test(address) ? address : undefined;
}

export interface PageReading {
  pieces: Piece[];
  shortfalls: Shortfall[];
  /** False when there was nothing but images. */
  hasText: boolean;
}

/** Reads what a person sees of some elements. What text cannot hold is named in its place. */
export function readPage(roots: Element[], site: Site, chosen: Chosen): PageReading {
  const shortfalls = new Set<Shortfall>();
  let hasText = false;
  let isAfterSpace = true;
  let isInProse = false;

  function atom(piece: Piece): Piece[] {
    isAfterSpace = false;
    return [piece];
  }

  function standIn(kind: Exclude<Shortfall, 'Code'>, name?: string | null): Piece[] {
    shortfalls.add(kind);
    return atom(`[${[t(`captureName${kind}`), name?.trim()].filter(Boolean).join(': ')}]`);
  }

  function readText(node: Text): Piece[] {
    const { whiteSpace } = getComputedStyle(node.parentElement as Element);
    let text = chosen
      .textOf(node)
      .replace(ICONS, '')
      .replace(/\r\n?|[\u2028\u2029]/g, '\n');
    if (!/^(?:pre|break-spaces)/.test(whiteSpace))
      text = text.replace(/[ \t\n]+/g, (_, at) => (at === 0 && isAfterSpace ? '' : ' '));
    if (text) isAfterSpace = /[ \n]$/.test(text);
    hasText ||= text.trim() !== '';
    return [text];
  }

  function readMedia(element: Element): Piece[] {
    const image = element instanceof HTMLImageElement ? element : undefined;
    // A small picture with a sign for a description is an emoji.
    if (image?.alt && !/[\p{L}\p{N}]/u.test(image.alt)) return atom(image.alt);
    if (!looks.isPicture(element)) return [];
    if (image && WEB_ADDRESS.test(image.src)) {
      shortfalls.add('Image');
      return atom({ kind: 'image', href: image.src, children: [image.alt || t('captureNameImage')] });
    }
    if (image) return standIn('Image', image.alt);
    if (!element.matches('svg, canvas')) return standIn('Embed', element.getAttribute('title'));
    const labels = [...element.querySelectorAll('text, foreignObject')].map(({ textContent }) =>
      textContent.trim(),
    );
    return standIn('Diagram', labels.filter(Boolean).join(', '));
  }

  /** A button that is no part of a sentence is a control, a picture, or the card of a document. */
  function readButton(button: Element): Piece[] {
    const pictures = [...button.querySelectorAll('img')].flatMap(readMedia);
    const title = looks.isPicture(button) && button.querySelector('div') && firstWords(button)?.data;
    const children = pictures.length === 0 && title ? standIn('Embed', title) : pictures;
    return children.length > 0 ? [{ block: 'group', children }] : [];
  }

  /** Guest's transcript is a list too, and a redesign may hold items in any element. */
  const isList = (element: Element): boolean =>
    element.matches(isInProse ? ':has(> li)' : 'ul, ol') &&
    !element.matches(site.transcripts.map(({ root }) => root).join());

  /** Undefined for an element that is read through its children. */
  function readWhole(element: Element, style: CSSStyleDeclaration): Piece[] | undefined {
    if (element.matches(MEDIA)) return readMedia(element);
    if (element.matches(MATHS)) {
      const { tex: text, isDisplay } = readMaths(element);
      if (!text) return standIn('Formula');
      return isDisplay ? [{ block: 'maths', text }] : atom({ kind: 'maths', text });
    }
    if (element.matches(site.codeBlock) || looks.looksLikeCodeBlock(element, style)) {
      const picture = [...element.querySelectorAll('svg')].find(looks.isPicture);
      if (picture && !element.querySelector('code, .cm-content')) return readMedia(picture);
      const { text, language, isWhole } = readCode(element, chosen);
      if (!isWhole) shortfalls.add('Code');
      return [{ block: 'code', text, language }];
    }
    if (element.matches(site.inlineCode) || looks.looksLikeInlineCode(element, style))
      return atom({ kind: 'code', text: codeText(element, chosen) });
    if (element.matches('hr, [data-d-component=divider]') || looks.looksLikeRule(element, style))
      return [{ block: 'rule' }];
    if (element.matches('button') && !element.closest(LINE)) return readButton(element);
    if (isList(element)) return [readList(element, chosen, readBlock)];
    return element instanceof HTMLTableElement ? readTable(element, chosen, readBlock) : undefined;
  }

  function readInside(element: Element): Piece[] {
    const wasInProse = isInProse;
    isInProse ||=
      element.matches(PROSE) || element.querySelector(`:scope > :is(${PROSE}):not(h1, h2, h3, h4)`) !== null;
    const pieces = [...element.childNodes].flatMap(readNode);
    isInProse = wasInProse;
    return pieces;
  }

  function readBlock(element: Element): Piece[] {
    isAfterSpace = true;
    const pieces = readInside(element);
    isAfterSpace = true;
    return pieces;
  }

  function isLeftOut(element: Element, style: CSSStyleDeclaration): boolean {
    if (element.matches(`${SKIPPED}, ${site.notText}`) || looks.isHidden(element, style)) return true;
    if (looks.looksLikeToolbar(element, style)) return true;
    return looks.looksLikeCitation(element, style) || (!isInProse && looks.looksLikeNotice(element, style));
  }

  function readElement(element: Element): Piece[] {
    const style = getComputedStyle(element);
    if (isLeftOut(element, style)) return [];
    if (element.localName === 'br') {
      isAfterSpace = true;
      return ['\n'];
    }
    const whole = chosen.reaches(element) ? readWhole(element, style) : undefined;
    if (whole) {
      hasText ||= whole.length > 0 && !element.matches('button:has(img)') && element.textContent !== '';
      return whole;
    }
    // The children of a flex row count as blocks, though they stand in one line.
    const isInline = looks.isInline(style) || element.matches(`:is(${LINE}) :is(span, a, label, button)`);
    let children = isInline ? readInside(element) : readBlock(element);
    for (const kind of looks.marksOf(element, style)) children = [{ kind, children }];
    if (element.localName === 'rt') children = ['(', ...children, ')'];
    const href = addressOf(element);
    if (href) children = [{ kind: 'link', href, children }];
    const level = Number(/^h(\d)$/.exec(element.localName)?.[1]);
    if (level) return [{ block: 'heading', level, children }];
    return isInline
      ? children
      : [{ block: element.localName === 'blockquote' ? 'quote' : 'group', children }];
  }

  function readNode(node: Node): Piece[] {
    if (!chosen.has(node)) return [];
    if (node instanceof Text) return readText(node);
    return node instanceof Element ? readElement(node) : [];
  }

  const pieces = roots.map((root): Piece => {
    isAfterSpace = true;
    return { block: 'group', children: readNode(root) };
  });
  return { pieces, shortfalls: [...shortfalls], hasText };
}
