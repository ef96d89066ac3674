import type { Site } from '@/lib/sites/types';

/** Stand-ins for white space that the page shows as typed, and that the converter would collapse. */
export const KEPT_SPACE: Record<string, string> = { ' ': '\ue000', '\t': '\ue001', '\n': '\ue002' };

const SKIPPED = 'style, script, svg, button, textarea, select, input:not([type=checkbox])';
const KEPT_TAGS =
  /^(?:P|DIV|H[1-6]|[UO]L|LI|BLOCKQUOTE|HR|BR|TABLE|T[RHD]|THEAD|TBODY|STRONG|B|EM|I|DEL|S|A)$/;
const BLOCK_IN_CELL = /^(?:P|DIV|H[1-6]|[UO]L|LI|BLOCKQUOTE|HR)$/;
const CODE_SOURCE = '[data-code-block-source], .cm-content, code';
/** The sites draw their icons with private-use characters. */
const ICONS = /[\ue000-\uf8ff]/g;

const firstText = (node: Node) =>
  document.createTreeWalker(node, NodeFilter.SHOW_TEXT).nextNode() as Text | null;

/**
 * Copies what the user sees of `root`, or of the part of it in `range`, as plain HTML with no site's dialect.
 * The copy lives in a document of its own, where an image loads nothing.
 */
export function cleanCopy(root: Element, site: Site, range?: Range): HTMLElement {
  const inert = document.implementation.createHTMLDocument();
  const isChosen = (node: Node): boolean => range?.intersectsNode(node) ?? true;

  function make(tag: string, children: (Node | string)[], attributes: object = {}): HTMLElement {
    const node = inert.createElement(tag);
    for (const [name, value] of Object.entries(attributes)) if (value) node.setAttribute(name, value);
    for (const child of children) node.append(child);
    return node;
  }

  function chosenText(node: Text): string {
    const start = node === range?.startContainer ? range.startOffset : 0;
    return node.data.slice(start, node === range?.endContainer ? range.endOffset : undefined);
  }

  function codeText(node: Node): string {
    if (!isChosen(node)) return '';
    if (node instanceof Text) return chosenText(node);
    const text = Array.from(node.childNodes, codeText).join('');
    const endsLine = node.nodeName === 'BR' || (node.nodeName === 'DIV' && !text.endsWith('\n'));
    return endsLine ? `${text}\n` : text;
  }

  function copyCode(block: Element): HTMLElement {
    const source = block.querySelector(CODE_SOURCE) ?? block;
    // ChatGPT names the language only in the block's toolbar.
    const first = firstText(block);
    const label =
      first && !source.contains(first) && !first.parentElement?.closest('button') && first.textContent;
    const language = /language-(\S+)/.exec(source.className)?.[1] ?? /^[\w+#.-]+$/.exec(label || '')?.[0];
    const code = make('code', [codeText(source)], {
      class: language && `language-${language.toLowerCase()}`,
    });
    return make('pre', [code]);
  }

  /** Claude's label stands before its code block, with at most the Copy button. */
  function isLanguageLabel(element: Element): boolean {
    if (element.nodeName !== 'DIV' || element.querySelector('p, pre')) return false;
    const code = element.nextElementSibling?.querySelector('pre > code');
    return code?.classList.contains(`language-${firstText(element)?.data.trim()}`) ?? false;
  }

  function copyText(node: Text): string {
    const text = chosenText(node).replace(ICONS, '');
    const isAsTyped =
      text.trim() && /^(?:pre|break-spaces)/.test(getComputedStyle(node.parentElement ?? root).whiteSpace);
    return isAsTyped
      ? text.replace(/[\t\n]|(?<=\s) | (?=\s)/g, (space) => KEPT_SPACE[space] as string)
      : text;
  }

  function copyElement(element: Element): Node | string {
    const name = element.nodeName;
    if (element.matches(`${SKIPPED}, ${site.notText}`) || getComputedStyle(element).display === 'none')
      return '';
    if (isLanguageLabel(element)) return '';
    if (element.matches(site.codeBlock)) return copyCode(element);
    if (element.matches(site.inlineCode)) return make('code', [codeText(element)]);
    if (element instanceof HTMLInputElement) return element.checked ? '[x] ' : '[ ] ';
    if (element instanceof HTMLImageElement)
      return element.alt && /^https?:/.test(element.src)
        ? make('img', [], { alt: element.alt, src: element.src })
        : element.alt;
    const tex = element.matches('.katex') && element.querySelector('annotation')?.textContent;
    if (tex) return element.closest('.katex-display') ? make('p', [`$$${tex}$$`]) : `$${tex}$`;

    const children = Array.from(element.childNodes, copy);
    // A Markdown cell is one line.
    if (BLOCK_IN_CELL.test(name) && element.closest('td, th')) return make('span', [...children, ' ']);
    if (element.matches('[data-d-default-strong]')) return make('strong', children);
    if (element instanceof HTMLAnchorElement)
      return make('a', children, { href: /^(?:https?|mailto):/.test(element.href) && element.href });
    if (element instanceof HTMLOListElement)
      return make('ol', children, {
        start: String(element.start + [...element.children].findIndex(isChosen)),
      });
    return make(KEPT_TAGS.test(name) ? name : 'span', children);
  }

  function copy(node: Node): Node | string {
    // A cell outside the selection still holds its column's place.
    if (!isChosen(node)) return node instanceof HTMLTableCellElement ? make(node.nodeName, []) : '';
    if (node instanceof Text) return copyText(node);
    return node instanceof Element ? copyElement(node) : '';
  }

  // A selection inside one paragraph, item or cell gives only text. A wider one keeps its list or table.
  const frame =
    root.closest(site.codeBlock) ?? (root.matches('tr, thead, tbody') ? root.closest('table') : undefined);
  const whole = frame ?? (root.matches('ul, ol, table') ? root : root.closest('.katex'));
  const copied = make('div', whole ? [copy(whole)] : Array.from(root.childNodes, copy));
  // Empty text between cells would be counted as columns.
  copied.normalize();
  return copied;
}
