import type { Block } from '@/lib/shared/collected/pieces';
import { type Chosen, chosenBy } from './chosen';
import { firstWords, hasOwnWords, isHidden, isInline, toolbarOver } from './looks';

const SOURCE = '[data-code-block-source], .cm-content, code:only-of-type';
const LEVELS_TO_SOURCE = 5;
/** Stands for lines that the page has not drawn. */
const GAP = '\0\n';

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

/** The lines that each gap stands for, in order, given the drawn stretches around the gaps. */
function missingLines(whole: string, stretches: string[]): string[] {
  let from = stretches[0]?.length ?? 0;
  return stretches.slice(1).map((stretch, index) => {
    const isLast = index === stretches.length - 2;
    const at = isLast ? whole.length - stretch.length : whole.indexOf(`\n${stretch}`, from) + 1;
    const missing = whole.slice(from, at);
    from = at + stretch.length;
    return missing;
  });
}

/**
 * For a block that no selector matches. A first child that is not monospaced is the toolbar, and the code
 * follows.
 */
function findDrawnSource(block: Element): Element {
  const [bar, code] = block.children;
  return bar && code && !/mono/i.test(getComputedStyle(bar).fontFamily) ? code : block;
}

/** ChatGPT names the language only in the block's toolbar, which is inside the block or right before it. */
function languageOf(block: Element, source: Element): string | undefined {
  const own = firstWords(block);
  const first = own && !source.contains(own) ? own : firstWords(toolbarOver(block));
  const label =
    /language-(\S+)/.exec(source.className)?.[1] ??
    source.getAttribute('data-language') ??
    (first?.parentElement?.closest('button') ? '' : first?.data);
  // A bare number is the first line's number, and no language.
  return /^(?!\d+$)[\w+#.-]+$/.exec(label?.trim() ?? '')?.[0].toLowerCase();
}

/** A block of code, with the lines that are scrolled out of the page. It is cut if the page no longer holds them. */
export function readCode(block: Element, chosen: Chosen): { code: Block; isCut: boolean } {
  const source = hasOwnWords(block) ? block : (block.querySelector(SOURCE) ?? findDrawnSource(block));
  const stretches = codeText(source, chosenBy(undefined)).split(GAP);
  const whole = stretches.length > 1 && findWhole(source, stretches);
  const firstGap = [...source.querySelectorAll<HTMLElement>('*')].filter(isGap).findIndex(chosen.reaches);
  const missing = whole && missingLines(whole, stretches).slice(firstGap);
  const shown = codeText(source, chosen);
  const text = shown.replaceAll(GAP, () => (missing ? (missing.shift() ?? '') : '…\n')).replace(/\n$/, '');
  return {
    code: { block: 'code', text, language: languageOf(block, source) },
    isCut: !whole && shown.includes(GAP),
  };
}
