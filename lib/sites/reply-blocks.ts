import { UNREAD } from '@/lib/protocol/ceremony/block-lines';
import { isControl, PROSE } from './fallback/text-blocks';
import { readText } from './read-text';
import type { Site } from './types';

/** A paragraph, list, table or code block: the least that can be hidden with the site's nodes intact. */
export interface ReplyBlock {
  element: HTMLElement;
  /** As Markdown. */
  text: string;
}

const SOURCE = '[data-code-block-source], .cm-content, code';
const MEDIA = 'img, canvas, video, iframe, math, .katex, svg :is(text, foreignObject)';
const LONGEST_LABEL = 40;

const holdsText = (element: Element): boolean =>
  [...element.childNodes].some((node) => node instanceof Text && node.data.trim());

function isDrawnAsCode(element: Element): boolean {
  const { whiteSpace, fontFamily } = getComputedStyle(element);
  return whiteSpace.startsWith('pre') && /mono/i.test(fontFamily);
}

/** The language's name and the Copy button. */
function isToolbar(element: Element, code: Element): boolean {
  const label = element.textContent.trim();
  if (label.length > LONGEST_LABEL || element.matches(PROSE) || element.querySelector(`${PROSE}, ${MEDIA}`))
    return false;
  return (
    code.querySelector('code')?.classList.contains(`language-${label}`) ||
    [...element.querySelectorAll('*')].some(isControl)
  );
}

/** A code block or a table with the toolbar that the site draws round it. */
function withFrame(inner: HTMLElement, part: HTMLElement, site: Site): HTMLElement {
  for (let at = inner; at !== part && at.parentElement && at.parentElement !== part; at = at.parentElement) {
    const others = [...at.parentElement.children].filter((child) => child !== at);
    const isFrame = others.every(
      (other) =>
        !other.matches(site.notText) &&
        isToolbar(other, inner) &&
        // Only buttons follow the block. Words there are the answer's.
        (other.compareDocumentPosition(at) & Node.DOCUMENT_POSITION_FOLLOWING ||
          !readText(other, 'reply', site).text),
    );
    if (!isFrame || holdsText(at.parentElement)) break;
    if (others.length > 0) return at.parentElement;
  }
  return inner;
}

/** A streaming reply is read many times, and all but its last block stay as they were. */
const known = new WeakMap<Element, { source: string; text: string }>();
/** Elements that hold blocks. Asking for their style again would make the browser work it out in every frame. */
const wrappers = new WeakSet<Element>();

export function readBlocks(parts: HTMLElement[], site: Site): ReplyBlock[] {
  const skipped = `${site.notText}, button, style, sis-ceremony`;
  let blocks: ReplyBlock[] = [];

  function addFramed(inner: HTMLElement, part: HTMLElement, text: string): void {
    const element = withFrame(inner, part, site);
    blocks = [...blocks.filter((block) => !element.contains(block.element)), { element, text }];
  }

  function visit(element: HTMLElement, part: HTMLElement): void {
    const before = known.get(element);
    if (before && before.source === element.textContent && element.nextElementSibling) {
      blocks.push({ element, text: before.text });
      return;
    }
    if (element.matches(skipped) || blocks.at(-1)?.element.contains(element)) return;
    const name = element.localName;
    const source = element.matches(site.codeBlock) && element.querySelector(SOURCE);
    if (
      source ||
      (name === 'pre'
        ? holdsText(element)
        : name === 'div' && !wrappers.has(element) && isDrawnAsCode(element))
    ) {
      const code = readText(source || element.querySelector(SOURCE) || element, 'bubble', site).text;
      // A long block has only the lines in view in the page.
      const gap = element.querySelector('div[style*=height]:empty') ? `\n${UNREAD}` : '';
      addFramed(element, part, `\`\`\`\`\n${code}${gap}\n\`\`\`\``);
    } else if (name === 'hr' || (name === 'div' && !element.hasChildNodes())) {
      blocks.push({ element, text: '---' });
    } else if (
      (name === 'pre' || !element.matches(PROSE)) &&
      !holdsText(element) &&
      element.querySelector(`${PROSE}, div`) &&
      !element.querySelector(':scope > li')
    ) {
      wrappers.add(element);
      for (const child of element.children) if (child instanceof HTMLElement) visit(child, part);
    } else {
      const words = readText(element, 'reply', site).text;
      const hasMedia = element.matches(MEDIA) || element.querySelector(MEDIA);
      if (!words && !hasMedia) return;
      const text = words + (hasMedia ? `\n${UNREAD}` : '');
      if (name === 'table') addFramed(element, part, text);
      else blocks.push({ element, text: name === 'blockquote' ? text.replace(/^/gm, '> ') : text });
      if (/^(?:p|[uo]l|h\d)$/.test(name)) known.set(element, { source: element.textContent, text });
    }
  }

  for (const part of parts) visit(part, part);
  return blocks;
}
