import type { Outline } from '@/lib/shared/messages/diagnostics';
import { FIELD } from '@/lib/sites/fallback/surroundings';
import { isVisible } from '@/lib/sites/visible';

export type Marks = Map<Element | undefined, string>;

const LEFT_OUT =
  'script, style, link, template, noscript, br, sis-companion, sis-fold, sis-ceremony, sis-heading, sis-findings';
/** What is inside these is content, not layout. */
const LEAF = `${FIELD}, a, p, pre, table, svg, h1, h2, h3, h4, h5, h6, nav`;
/** Attributes whose values can say what an element is. The rest are listed by name alone. */
const QUOTED =
  /^(?:id|name|role|type|contenteditable|data-.*|aria-(?:haspopup|disabled|expanded|multiline))$/;
/** Of a long list of siblings, the first and the last few tell enough. */
const LAST_SIBLINGS = 4;

/** The page as a tree of tags, classes and attributes. It never reads a text node. */
export function outlinePage(marks: Marks): Outline {
  const marked = [...marks.keys()];

  function visit(element: Element, isInBox: boolean): Outline {
    const holdsMark = marked.some((each) => each && element.contains(each));
    const mark = marks.get(element);
    const isShown = isVisible(element);
    const isLeaf = !isShown || (element.matches(LEAF) && (mark !== undefined || !holdsMark));
    const children = isLeaf ? [] : [...element.children].filter((child) => !child.matches(LEFT_OUT));
    const kept = children.filter(
      (child, index) =>
        isInBox ||
        index === 0 ||
        index >= children.length - LAST_SIBLINGS ||
        child.querySelector(FIELD) ||
        child.matches(FIELD),
    );
    return {
      tag: element.localName,
      classes: [...element.classList],
      attributes: [...element.attributes]
        .filter(({ name }) => name !== 'class' && name !== 'style' && element instanceof HTMLElement)
        .map(({ name, value }) => [name, QUOTED.test(name) ? value : '']),
      mark,
      isShown,
      hasShadow: element.shadowRoot !== null,
      isVital: isInBox || holdsMark,
      children: kept.map((child) => visit(child, isInBox || mark === 'box')),
      omitted: children.length - kept.length,
    };
  }

  return visit(document.body, false);
}
