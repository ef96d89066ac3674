import { GAP, type PageCode } from '@/lib/shared/collected/page-pieces';
import { type Chosen, chosenBy } from './chosen';
import { hasOwnWords, isHidden, isInline, toolbarOver } from './looks';

const SOURCE = '[data-code-block-source], .cm-content, code:only-of-type';
const LEVELS_TO_SOURCE = 5;

const isGap = (element: HTMLElement): boolean =>
  element.matches('.cm-gap') || (!element.hasChildNodes() && element.style.height !== '');

export function codeText(node: Node, chosen: Chosen): string {
  if (!chosen.has(node)) return '';
  if (node instanceof Text) return chosen.textOf(node);
  if (!(node instanceof HTMLElement) || node.matches('button, [aria-hidden=true]:not(.cm-gap), .linenumber'))
    return '';
  if (isGap(node)) return chosen.reaches(node) ? GAP : '';
  const style = getComputedStyle(node);
  const isLineNumber =
    style.userSelect === 'none' && /^\s*\d+\s*$/.test(node.textContent) && node.nextSibling;
  if (isLineNumber || isHidden(node, style)) return '';
  const text = Array.from(node.childNodes, (child) => codeText(child, chosen)).join('');
  const isLine =
    node.matches('div, tr') ||
    (node.matches('code > *') && !isInline(style) && !(node.nextSibling instanceof Text));
  return node.matches('br') || (isLine && !text.endsWith('\n')) ? `${text}\n` : text;
}

/** The whole of a long block, from the attribute that its Copy button reads. */
function findWhole(source: Element, stretches: string[]): string | undefined {
  let holder: Element | null = source.querySelector('[data-chatgpt-copy-code]') ?? source;
  for (let level = 0; holder && level < LEVELS_TO_SOURCE; level++, holder = holder.parentElement) {
    for (const { value } of holder.attributes) {
      const whole = `${value.replace(/\r\n/g, '\n').replace(/^\n|\n$/g, '')}\n`;
      if (value.includes('\n') && stretches.every((stretch) => whole.includes(stretch))) return whole;
    }
  }
  return undefined;
}

export const firstWords = (element: Element): Text | undefined => {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) if (walker.currentNode.textContent?.trim()) return walker.currentNode as Text;
  return undefined;
};

/** With its marks gone, the code is what follows the toolbar, which has a typeface of its own. */
function findDrawnSource(block: Element): Element {
  const [bar, code] = block.children;
  return bar && code && !/mono/i.test(getComputedStyle(bar).fontFamily) ? code : block;
}

export function readCode(block: Element, chosen: Chosen): PageCode {
  const source = hasOwnWords(block) ? block : (block.querySelector(SOURCE) ?? findDrawnSource(block));
  // ChatGPT names the language only in the block's toolbar.
  const first = firstWords(toolbarOver(block) ?? block);
  const label = first && !source.contains(first) && !first.parentElement?.closest('button') ? first.data : '';
  const stretches = codeText(source, chosenBy(undefined)).split(GAP);
  const whole = stretches.length > 1 && findWhole(source, stretches);
  const firstGap = [...source.querySelectorAll<HTMLElement>('*')].filter(isGap).findIndex(chosen.reaches);
  return {
    type: 'code',
    text: codeText(source, chosen),
    label: /language-(\S+)/.exec(source.className)?.[1] ?? source.getAttribute('data-language') ?? label,
    source: whole ? { whole, stretches, firstGap } : undefined,
  };
}
