import type { Piece, Shortfall } from '@/lib/shared/collected/pieces';
import { t } from '@/lib/shared/i18n';
import { PROSE } from '@/lib/sites/fallback/text-blocks';
import type { Site } from '@/lib/sites/types';
import type { Chosen } from './chosen';
import * as looks from './looks';
import { codeText, readCode } from './read-code';
import { isTicked, readList, TASK_BOX, taskBoxOf } from './read-list';
import { MATHS, readMaths } from './read-maths';
import { readTable } from './read-table';
import { createSpacing } from './spacing';
import { webAddress, wrapElement } from './wrap-element';

const MEDIA = 'img, svg, canvas, video, audio, iframe, object';
const SKIPPED = 'style, script, noscript, select, rp';
const FIELD = 'textarea, input:is([type=text], :not([type]))';
const LINE = 'p, li, td, th, h1, h2, h3, h4, h5, h6, [data-user-message-bubble]';
/** The sites draw their icons with private-use characters. */
const ICONS = /[\0\ue000-\uf8ff]/g;

const group = (children: Piece[]): Piece => ({ block: 'group', children });

export interface PageReading {
  pieces: Piece[];
  shortfalls: Shortfall[];
  /** False when there was nothing but images. */
  hasText: boolean;
}

/**
 * Reads what a person sees of some elements. A picture, diagram or embed becomes a placeholder that names it.
 */
export function readPage(roots: Element[], site: Site, chosen: Chosen): PageReading {
  const shortfalls = new Set<Shortfall>();
  const taskMarkers = new Set<Element | undefined>();
  const spacing = createSpacing();
  let hasText = false;
  let isInProse = false;

  function standIn(kind: Exclude<Shortfall, 'Code'>, name?: string | null, source?: string): Piece[] {
    shortfalls.add(kind);
    const [label, words, href] = [t(`captureName${kind}`), name?.trim(), webAddress(source)];
    const text = words ? `[${label}: ${words}]` : `[${label}]`;
    return spacing.add(text, href && { kind: 'image', href, children: [words || label] });
  }

  function readText(node: Text): Piece[] {
    const { whiteSpace, fontSize } = getComputedStyle(node.parentElement as Element);
    if (fontSize === '0px') return [];
    const text = chosen
      .textOf(node)
      .replace(ICONS, '')
      .replace(/\r\n?|[\u2028\u2029]/g, '\n');
    hasText ||= text.trim() !== '';
    return spacing.add(/^(?:pre|break-spaces)/.test(whiteSpace) ? text : spacing.collapse(text));
  }

  function readMedia(element: Element): Piece[] {
    const { alt, src } = element as HTMLImageElement;
    const name = alt || element.ariaLabel || element.getAttribute('title');
    // A picture whose alt text has no letters or digits is an emoji.
    if (alt && !/[\p{L}\p{N}]/u.test(alt)) return spacing.add(alt);
    // Icons are left out, except in a table cell that holds nothing else.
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
  function readButton(button: Element): Piece[] {
    const pictures = [...button.querySelectorAll('img')].flatMap(readMedia);
    const title = looks.isPicture(button) && button.querySelector('div') && looks.firstWords(button)?.data;
    const children = pictures.length === 0 && title ? standIn('Embed', title) : pictures;
    return children.length > 0 ? [group(children)] : [];
  }

  /** The names of the cards in something that is otherwise left out. */
  function readCards(element: Element): Piece[] {
    if (!site.cards || !chosen.reaches(element) || looks.isHidden(element, getComputedStyle(element)))
      return [];
    if (!element.matches(site.cards)) return [...element.children].flatMap(readCards);
    hasText = true;
    return [group(standIn('Embed', looks.firstWords(element)?.data))];
  }

  /** Guest's transcript is a list too, and a redesign may hold items in any element. */
  const isList = (element: Element): boolean =>
    element.matches(isInProse ? ':has(> li)' : 'ul, ol') &&
    !element.matches(site.transcripts.map(({ root }) => root).join());

  /** Undefined for an element that is read through its children. */
  function readWhole(element: Element, style: CSSStyleDeclaration): Piece[] | undefined {
    if (element.matches(TASK_BOX)) {
      const sign = isTicked(element) ? '☑' : '☐';
      return setApart(() => (taskMarkers.has(element) ? [] : spacing.add(sign)));
    }
    if (element.matches(FIELD)) return setApart(() => spacing.add((element as HTMLInputElement).value));
    if (element.matches(MEDIA)) return readMedia(element);
    if (element.matches(MATHS)) {
      const maths = readMaths(element);
      return maths ? spacing.add('$', maths) : standIn('Formula');
    }
    if (element.matches(site.codeBlock) || looks.looksLikeCodeBlock(element, style)) {
      const picture = [...element.querySelectorAll('svg')].find(looks.isPicture);
      if (picture && !element.querySelector('code, .cm-content')) return readMedia(picture);
      const { code, isCut } = readCode(element, chosen);
      if (isCut) shortfalls.add('Code');
      return [code];
    }
    if (element.matches(site.inlineCode) || looks.looksLikeInlineCode(element, style)) {
      const text = codeText(element, chosen);
      return spacing.add(text, { kind: 'code', text });
    }
    if (element.matches('hr, [data-d-component=divider]') || looks.looksLikeRule(element, style))
      return [{ block: 'rule' }];
    if (element.matches('button') && !element.closest(LINE) && !looks.hasOwnWords(element.parentElement))
      return readButton(element);
    if (isList(element)) return readList(element, chosen, readItem);
    return element.matches('table, [role=table]')
      ? readTable(element as HTMLTableElement, chosen, readBlock)
      : undefined;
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
    spacing.startLine();
    const pieces = readInside(element);
    spacing.startLine();
    return pieces;
  }

  function readItem(item: Element): Piece[] {
    taskMarkers.add(taskBoxOf(item));
    return readBlock(item);
  }

  function setApart(read: () => Piece[]): Piece[] {
    spacing.markGap();
    const pieces = read();
    spacing.markGap();
    return pieces;
  }

  function isLeftOut(element: Element, style: CSSStyleDeclaration): boolean {
    if (element.matches(site.notText) || looks.looksLikeToolbar(element, style)) return true;
    return looks.looksLikeCitation(element, style) || (!isInProse && looks.looksLikeNotice(element, style));
  }

  function readElement(element: Element): Piece[] {
    const style = getComputedStyle(element);
    if (element.matches(SKIPPED) || looks.isHidden(element, style)) return [];
    if (isLeftOut(element, style) || (site.cards && element.matches(site.cards)))
      return setApart(() => readCards(element));
    if (element.localName === 'br') return spacing.add('\n');
    const whole = chosen.reaches(element) ? readWhole(element, style) : undefined;
    if (whole) {
      hasText ||= whole.length > 0 && !element.matches('button:has(img)') && element.textContent !== '';
      return whole;
    }
    // The children of a flex row count as blocks, though they stand in one line.
    const isInFlow = looks.isInline(style);
    const isInline = isInFlow || element.matches(`:is(${LINE}) :is(span, a, label, button)`);
    const read = (): Piece[] =>
      wrapElement(
        element,
        (isInline ? readInside : readBlock)(element),
        looks.marksOf(element, style),
        isInline,
      );
    return isInline && !isInFlow ? setApart(read) : read();
  }

  function readNode(node: Node): Piece[] {
    if (!chosen.has(node)) return [];
    if (node instanceof Text) return readText(node);
    return node instanceof Element ? readElement(node) : [];
  }

  const pieces = roots.map((root): Piece => {
    spacing.startLine();
    return group(readNode(root));
  });
  return { pieces, shortfalls: [...shortfalls], hasText };
}
