import { GAP, type PagePiece } from '@/lib/shared/collected/page-pieces';
import type { Shortfall } from '@/lib/shared/collected/pieces';
import { PROSE } from '@/lib/sites/fallback/text-blocks';
import type { Site } from '@/lib/sites/types';
import type { Chosen } from './chosen';
import * as looks from './looks';
import { codeText, firstWords, readCode } from './read-code';
import { MATHS, readMaths } from './read-maths';
import { isTicked, readList, readTable, TASK_BOX } from './read-structure';

const MEDIA = 'img, svg, canvas, video, audio, iframe, object';
const SKIPPED = 'style, script, noscript, select, rp';
const FIELD = 'textarea, input:is([type=text], :not([type]))';
const LINE = 'p, li, td, th, h1, h2, h3, h4, h5, h6, [data-user-message-bubble]';
/** The sites draw their icons with private-use characters. */
const ICONS = /[\0\ue000-\uf8ff]/g;
const PARTING: PagePiece = { type: 'parting' };

const group = (children: PagePiece[], tag: string = 'div'): PagePiece => ({ type: 'element', tag, children });

/** Guest draws some links as buttons. */
const linkOf = (element: Element): string | null =>
  element.matches('[href^="#"]')
    ? '#'
    : ((element as HTMLAnchorElement).href ?? element.getAttribute('data-assistant-sources-payload'));

export interface PageReading {
  pieces: PagePiece[];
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

  function atom(piece: PagePiece): PagePiece[] {
    isAfterSpace = false;
    return [piece];
  }

  function standIn(kind: Exclude<Shortfall, 'Code'>, name?: string | null, src?: string): PagePiece[] {
    shortfalls.add(kind);
    return atom({ type: 'stand-in', kind, name, src });
  }

  function readText(node: Text): PagePiece[] {
    const { whiteSpace, fontSize } = getComputedStyle(node.parentElement as Element);
    if (fontSize === '0px') return [];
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

  function readMedia(element: Element): PagePiece[] {
    const { alt, src } = element as HTMLImageElement;
    const name = alt || element.ariaLabel || element.getAttribute('title');
    // A small picture with a sign for a description is an emoji.
    if (alt && !/[\p{L}\p{N}]/u.test(alt)) return atom(alt);
    // An icon is all that some cells have to say.
    if (!looks.isPicture(element))
      return element.closest('td')?.textContent.trim() === '' ? standIn('Image', name) : [];
    if (element.matches('img')) return standIn('Image', name, src);
    if (!element.matches('svg, canvas')) return standIn('Embed', name);
    const labels = [...element.querySelectorAll('text, foreignObject')].map(({ textContent }) =>
      textContent.trim(),
    );
    return standIn('Diagram', labels.filter(Boolean).join(', ') || name);
  }

  /** A button that is no part of a sentence is a control, a picture, or the card of a document. */
  function readButton(button: Element): PagePiece[] {
    const pictures = [...button.querySelectorAll('img')].flatMap(readMedia);
    const title = looks.isPicture(button) && button.querySelector('div') && firstWords(button)?.data;
    const children = pictures.length === 0 && title ? standIn('Embed', title) : pictures;
    return children.length > 0 ? [group(children)] : [];
  }

  /** Guest's transcript is a list too, and a redesign may hold items in any element. */
  const isList = (element: Element): boolean =>
    element.matches(isInProse ? ':has(> li)' : 'ul, ol') &&
    !element.matches(site.transcripts.map(({ root }) => root).join());

  /** Undefined for an element that is read through its children. */
  function readWhole(element: Element, style: CSSStyleDeclaration): PagePiece[] | undefined {
    if (element.matches(TASK_BOX)) return [{ type: 'box', isDone: isTicked(element) }, PARTING];
    if (element.matches(FIELD)) return [PARTING, ...atom((element as HTMLInputElement).value), PARTING];
    if (element.matches(MEDIA)) return readMedia(element);
    if (element.matches(MATHS)) {
      const maths = readMaths(element);
      return maths.tex || maths.mathml ? atom(maths) : standIn('Formula');
    }
    if (element.matches(site.codeBlock) || looks.looksLikeCodeBlock(element, style)) {
      const picture = [...element.querySelectorAll('svg')].find(looks.isPicture);
      if (picture && !element.querySelector('code, .cm-content')) return readMedia(picture);
      const code = readCode(element, chosen);
      if (code.text.includes(GAP) && !code.source) shortfalls.add('Code');
      return [code];
    }
    if (element.matches(site.inlineCode) || looks.looksLikeInlineCode(element, style))
      return atom({ type: 'inline-code', text: codeText(element, chosen) });
    if (element.matches('hr, [data-d-component=divider]') || looks.looksLikeRule(element, style))
      return [group([], 'hr')];
    if (element.matches('button') && !element.closest(LINE) && !looks.hasOwnWords(element.parentElement))
      return readButton(element);
    if (isList(element)) return [readList(element, chosen, readBlock)];
    return element.matches('table, [role=table]')
      ? readTable(element as HTMLTableElement, chosen, readBlock)
      : undefined;
  }

  function readInside(element: Element): PagePiece[] {
    const wasInProse = isInProse;
    isInProse ||=
      element.matches(PROSE) || element.querySelector(`:scope > :is(${PROSE}):not(h1, h2, h3, h4)`) !== null;
    const pieces = [...element.childNodes].flatMap(readNode);
    isInProse = wasInProse;
    return pieces;
  }

  function readBlock(element: Element): PagePiece[] {
    isAfterSpace = true;
    const pieces = readInside(element);
    isAfterSpace = true;
    return pieces;
  }

  function isLeftOut(element: Element, style: CSSStyleDeclaration): boolean {
    if (element.matches(site.notText) || looks.looksLikeToolbar(element, style)) return true;
    return looks.looksLikeCitation(element, style) || (!isInProse && looks.looksLikeNotice(element, style));
  }

  function readElement(element: Element): PagePiece[] {
    const style = getComputedStyle(element);
    if (element.matches(SKIPPED) || looks.isHidden(element, style)) return [];
    if (isLeftOut(element, style)) return [PARTING];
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
    const isInFlow = looks.isInline(style);
    const isInline = isInFlow || element.matches(`:is(${LINE}) :is(span, a, label, button)`);
    const piece: PagePiece = {
      type: 'element',
      tag: element.localName,
      marks: looks.marksOf(element, style),
      link: linkOf(element),
      isInline,
      children: isInline ? readInside(element) : readBlock(element),
    };
    return isInline && !isInFlow ? [PARTING, piece, PARTING] : [piece];
  }

  function readNode(node: Node): PagePiece[] {
    if (!chosen.has(node)) return [];
    if (node instanceof Text) return readText(node);
    return node instanceof Element ? readElement(node) : [];
  }

  const pieces = roots.map((root): PagePiece => {
    isAfterSpace = true;
    return group(readNode(root));
  });
  return { pieces, shortfalls: [...shortfalls], hasText };
}
