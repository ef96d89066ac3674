import type { Site } from './types';

/** In a draft each paragraph is a line. Bubbles keep their spaces; replies are ordinary HTML. */
export type TextKind = 'draft' | 'bubble' | 'reply';

/** Where a stretch of the text came from, so that an offset can be turned into a place in the page. */
export interface Anchor {
  start: number;
  node: Node;
  offset: number;
}

export interface PageText {
  text: string;
  anchors: Anchor[];
}

const BLOCK = /^(?:P|DIV|H[1-6]|UL|OL|LI|BLOCKQUOTE|TABLE|TR|HR|SECTION|ARTICLE|DL|DT|DD)$/;
const SKIPPED =
  'style, script, svg, button, textarea, [hidden], .ProseMirror-trailingBreak, [data-lexical-managed-linebreak]';
const MARKS: Record<string, string> = { STRONG: '**', B: '**', EM: '*', I: '*', S: '~~', DEL: '~~' };

function listMarker(item: Element): string {
  const list = item.parentElement;
  if (!(list instanceof HTMLOListElement)) return '- ';
  return `${list.start + [...list.children].indexOf(item)}. `;
}

/** Reads nodes as Markdown. `innerText` miscounts blank lines, and `textContent` drops breaks. */
export function readText(root: Element, kind: TextKind, site: Site): PageText {
  const skipped = kind === 'draft' ? SKIPPED : `${SKIPPED}, ${site.notText}, sis-fold`;
  const anchors: Anchor[] = [];
  let text = '';
  let indent = '';
  /** Line breaks owed before the next output. */
  let breaks = 0;
  /** Nothing but markers stands on the current line. */
  let isLineOpen = true;
  let isCode = false;

  const newLine = (): void => {
    text += `\n${indent}`;
    isLineOpen = true;
  };
  const settle = (): void => {
    for (; breaks > 0; breaks--) newLine();
  };
  const write = (part: string): void => {
    settle();
    text += part;
    isLineOpen = false;
  };
  const anchor = (node: Node, offset: number): void => {
    settle();
    anchors.push({ start: text.length, node, offset });
  };
  const endLine = (count: number): void => {
    if (!isLineOpen) breaks = Math.max(breaks, count);
  };

  function visitText(node: Text): void {
    if (kind === 'reply' && !isCode) {
      // Private-use characters are the sites' icons.
      const flowing = node.data.replace(/[\ue000-\uf8ff]/g, '').replace(/[ \t]*\n\s*/g, '\n');
      const lines = (isLineOpen || breaks > 0 ? flowing.trimStart() : flowing).replaceAll(
        '\n',
        `\n${indent}`,
      );
      if (lines) write(lines);
      return;
    }
    if (kind === 'bubble' && node.data === '\n' && (isLineOpen || breaks > 0) && !isCode) return;
    let offset = 0;
    for (const part of node.data.split('\n')) {
      settle();
      if (offset > 0) newLine();
      anchor(node, offset);
      if (part) write(part);
      offset += part.length + 1;
    }
  }

  function visitChildren(parent: Element): void {
    let index = 0;
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      index++;
      if (child.nodeType === Node.TEXT_NODE) visitText(child as Text);
      // A long draft is nearly all bare paragraphs, which need no selectors tried on them.
      else if (child.nodeName === 'P' && !(child as Element).hasAttributes())
        visitBlock(child as Element, 'P');
      else if (child.nodeType !== Node.ELEMENT_NODE || (child as Element).matches(skipped)) continue;
      else if (child.nodeName !== 'BR') visitElement(child as Element);
      else if (kind !== 'draft' || child.nextSibling || parent.firstChild !== child) {
        settle();
        newLine();
        anchor(parent, index);
      }
    }
  }

  function visitCode(element: Element): void {
    const source = element.querySelector('[data-code-block-source], .cm-content, code') ?? element;
    const language = /language-(\S+)/.exec(source.className)?.[1] ?? '';
    endLine(1);
    anchor(element, 0);
    write(`\`\`\`${language}`);
    newLine();
    isCode = true;
    visitChildren(source);
    isCode = false;
    breaks = isLineOpen && kind !== 'draft' ? 0 : 1;
    write('```');
    endLine(kind === 'draft' ? 1 : 2);
  }

  function visitBlock(element: Element, name: string): void {
    const isLine = kind === 'draft' || isCode || indent !== '' || /^(?:DIV|LI|TR)$/.test(name);
    const outerIndent = indent;
    endLine(isLine ? 1 : 2);
    if (kind === 'draft' || name === 'LI' || name === 'BLOCKQUOTE' || name[0] === 'H') anchor(element, 0);
    if (name === 'LI' || name === 'BLOCKQUOTE') {
      const marker = name === 'LI' ? listMarker(element) : '> ';
      text += marker;
      indent += name === 'LI' ? ' '.repeat(marker.length) : marker;
    } else if (name === 'HR') write('---');
    else if (name[0] === 'H') text += `${'#'.repeat(Number(name[1]))} `;
    visitChildren(element);
    if (name === 'TR') write('|');
    indent = outerIndent;
    // An empty paragraph in a draft is a line all the same.
    if (kind === 'draft' || (isCode && !element.textContent)) isLineOpen = false;
    endLine(isLine ? 1 : 2);
  }

  function visitElement(element: Element): void {
    const name = element.nodeName;
    if (!isCode && element.matches(site.codeBlock)) visitCode(element);
    else if (BLOCK.test(name)) visitBlock(element, name);
    else if (name === 'TD' || name === 'TH') write(`| ${element.textContent.trim()} `);
    else {
      const mark = !isCode && (element.matches(site.inlineCode) ? '`' : MARKS[name]);
      if (mark) {
        anchor(element, 0);
        write(mark);
      }
      visitChildren(element);
      if (mark) write(mark);
    }
  }

  visitChildren(root);
  return { text, anchors };
}

/** The place in the page of an offset in the text. */
export function pointAt({ anchors }: PageText, offset: number): [Node, number] | undefined {
  const anchor = anchors.findLast(({ start }) => start <= offset);
  if (!anchor) return undefined;
  const { node } = anchor;
  if (!(node instanceof Text)) return [node, anchor.offset];
  return [node, Math.min(anchor.offset + offset - anchor.start, node.length)];
}

/** The offset in the text of a place in the page. */
export function offsetAt({ anchors }: PageText, node: Node, offset: number): number {
  const place = new Range();
  place.setStart(node, offset);
  const anchor = anchors.findLast((candidate) => place.comparePoint(candidate.node, candidate.offset) <= 0);
  if (!anchor) return 0;
  if (!(anchor.node instanceof Text)) return anchor.start;
  return anchor.start + (anchor.node === node ? offset : anchor.node.length) - anchor.offset;
}
