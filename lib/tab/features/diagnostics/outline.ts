import { FIELD } from '@/lib/sites/fallback/surroundings';
import { isVisible } from '@/lib/sites/visible';
import { isInterfaceValue, maskName, maskValue } from './mask';

export type Marks = Map<Element | undefined, string>;

const LEFT_OUT =
  'script, style, link, template, noscript, br, sis-companion, sis-fold, sis-ceremony, sis-findings';
/** What is inside these is content, not layout. */
const LEAF = `${FIELD}, a, p, pre, table, svg, h1, h2, h3, h4, h5, h6, nav`;
/** Attributes whose values can say what an element is. The rest are listed by name alone. */
const QUOTED =
  /^(?:id|name|role|type|contenteditable|data-.*|aria-(?:haspopup|disabled|expanded|multiline))$/;
/** Of a long list of siblings, the first and the last few tell enough. */
const LAST_SIBLINGS = 4;
const MOST_LINES = 400;

function describe(element: Element): string {
  const classes = [...element.classList].filter(isInterfaceValue).map((name) => `.${name}`);
  const attributes = [...element.attributes]
    .filter(({ name }) => name !== 'class' && name !== 'style' && element instanceof HTMLElement)
    .map(
      ({ name, value }) => `[${maskName(name)}${value && QUOTED.test(name) ? `=${maskValue(value)}` : ''}]`,
    );
  return maskName(element.localName) + [...classes, ...attributes].join('');
}

/** The page as a tree of tags, classes and attributes. It never reads a text node. */
export function outlinePage(marks: Marks): string {
  const marked = [...marks.keys()];
  const lines: { text: string; isVital: boolean }[] = [];

  function visit(element: Element, depth: number, isInBox: boolean): void {
    const holdsMark = (child: Element): boolean => marked.some((each) => each && child.contains(each));
    const mark = marks.get(element);
    const isShown = isVisible(element);
    const isLeaf = !isShown || (element.matches(LEAF) && (mark !== undefined || !holdsMark(element)));
    const children = isLeaf ? [] : [...element.children].filter((child) => !child.matches(LEFT_OUT));
    const description = describe(element);
    // Bare wrappers would be most of the lines.
    const isBare =
      !mark && isShown && /^(?:div|span)(?:\.contents)?$/.test(description) && children.length < 2;
    const indent = ' '.repeat(depth);
    if (!isBare) {
      const notes = [!isShown && '(hidden)', element.shadowRoot && '(shadow root)', mark && `<- ${mark}`];
      lines.push({
        text: indent + [description, ...notes].filter(Boolean).join(' '),
        isVital: isInBox || holdsMark(element),
      });
    }
    const kept = children.filter(
      (child, index) =>
        isInBox ||
        index === 0 ||
        index >= children.length - LAST_SIBLINGS ||
        child.querySelector(FIELD) ||
        child.matches(FIELD),
    );
    for (const [index, child] of kept.entries()) {
      visit(child, isBare ? depth : depth + 1, isInBox || mark === 'box');
      if (index === 0 && kept.length < children.length)
        lines.push({ text: `${indent} (${children.length - kept.length} more)`, isVital: false });
    }
  }

  visit(document.body, 0, false);
  // The newest messages and the composer are at the end.
  return lines
    .filter(({ isVital }, index) => isVital || index >= lines.length - MOST_LINES)
    .map(({ text }) => text)
    .join('\n');
}
