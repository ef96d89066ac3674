import { type Chosen, chosenBy } from './chosen';
import { toolbarOver } from './looks';

const SOURCE = '[data-code-block-source], .cm-content, code';
/** Stands for lines that the page has not drawn. */
const GAP = '\0';
const LEVELS_TO_SOURCE = 5;

const isGap = (element: HTMLElement): boolean =>
  element.matches('.cm-gap') || (!element.hasChildNodes() && element.style.height !== '');

export function codeText(node: Node, chosen: Chosen): string {
  if (!chosen.has(node)) return '';
  if (node instanceof Text) return chosen.textOf(node);
  if (!(node instanceof HTMLElement) || node.matches('button, [aria-hidden=true]:not(.cm-gap), .linenumber'))
    return '';
  if (isGap(node)) return chosen.reaches(node) ? `${GAP}\n` : '';
  const text = Array.from(node.childNodes, (child) => codeText(child, chosen)).join('');
  return node.nodeName === 'BR' || (node.nodeName === 'DIV' && !text.endsWith('\n')) ? `${text}\n` : text;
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

const languageOf = (label: string | null | undefined): string | undefined =>
  /^[\w+#.-]+$/.exec(label?.trim() ?? '')?.[0].toLowerCase();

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

/** A block's code, with the lines that are scrolled out of the page wherever the page still holds them. */
export function readCode(
  block: Element,
  chosen: Chosen,
): { text: string; language?: string; isWhole: boolean } {
  const source = block.querySelector(SOURCE) ?? findDrawnSource(block);
  // ChatGPT names the language only in the block's toolbar.
  const first = firstWords(toolbarOver(block) ?? block);
  const label = first && !source.contains(first) && !first.parentElement?.closest('button') ? first.data : '';
  const language = languageOf(
    /language-(\S+)/.exec(source.className)?.[1] ?? source.getAttribute('data-language') ?? label,
  );
  let text = codeText(source, chosen);
  let isWhole = true;
  if (text.includes(GAP)) {
    const stretches = codeText(source, chosenBy(undefined)).split(`${GAP}\n`);
    const whole = findWhole(source, stretches);
    const gaps = [...source.querySelectorAll<HTMLElement>('*')].filter(isGap);
    const missing = whole && missingLines(whole, stretches).slice(gaps.findIndex(chosen.reaches));
    isWhole = Boolean(missing);
    text = text.replaceAll(`${GAP}\n`, () => (missing ? (missing.shift() ?? '') : '…\n'));
  }
  return { text: text.replace(/\n$/, ''), language, isWhole };
}
