import { isVisible } from '../visible';

/** Where several lines can be typed. A one-line `input` is never the composer. */
export const FIELD = 'textarea, [contenteditable]';

const BUTTON = 'button, [role=button], input[type=submit]';
const NOT_A_CONTROL = `${FIELD}, a[href], input:not([type=submit]), select, [role=menu], [role=listbox], sis-companion`;
/** How far a composer's box reaches past its editor: attachments go above it, and a row of controls below. */
const REACH_PX = { above: 240, below: 120 };
const SHORTEST_LINE_PX = 16;

export function ancestorsOf(element: Element): HTMLElement[] {
  const ancestors: HTMLElement[] = [];
  for (let parent = element.parentElement; parent && parent !== document.body; parent = parent.parentElement)
    ancestors.push(parent);
  return ancestors;
}

export function isEmptyField(field: HTMLElement): boolean {
  return !(field instanceof HTMLTextAreaElement ? field.value : field.textContent).trim();
}

/** The part of a field that shows. With a long draft, an editor is far taller than the wrapper that scrolls it. */
export function frameOf(field: HTMLElement): DOMRect {
  let frame = field.getBoundingClientRect();
  for (const ancestor of ancestorsOf(field)) {
    const rect = ancestor.getBoundingClientRect();
    if (rect.height >= SHORTEST_LINE_PX && rect.height < frame.height) frame = rect;
  }
  return frame;
}

/** Everything in `scope` that can be pressed, including elements that only their cursor marks as such. */
export function controlsIn(scope: Element): HTMLElement[] {
  return [...scope.children].flatMap((child) => {
    if (!(child instanceof HTMLElement) || child.matches(NOT_A_CONTROL) || !isVisible(child)) return [];
    if (child.matches(BUTTON)) return [child];
    const isPressable = getComputedStyle(child).cursor === 'pointer' && !child.querySelector(BUTTON);
    return isPressable && child.offsetWidth > 0 ? [child] : controlsIn(child);
  });
}

/** The smallest ancestor of a field that holds all the controls beside and just below it. */
export function findBox(field: HTMLElement): HTMLElement {
  const frame = frameOf(field);
  const near: HTMLElement[] = [];
  for (const ancestor of ancestorsOf(field)) {
    const { top, bottom, height } = ancestor.getBoundingClientRect();
    const isForm = ancestor.matches('form, fieldset');
    const isTooLarge = frame.top - top > REACH_PX.above || bottom - frame.bottom > REACH_PX.below;
    if (height > 0 && isTooLarge && !isForm) break;
    if ([...ancestor.querySelectorAll(FIELD)].some((other) => !field.contains(other) && isVisible(other)))
      break;
    if (height > 0) near.push(ancestor);
    if (isForm) break;
  }
  const outermost = near.at(-1);
  if (!outermost) return field;
  const controls = controlsIn(outermost).filter(
    (control) => control.getBoundingClientRect().bottom > frame.top,
  );
  return near.find((ancestor) => controls.every((control) => ancestor.contains(control))) ?? outermost;
}

export function showsWords(control: HTMLElement): boolean {
  return /\p{L}{2}/u.test(control.textContent);
}

/** In the order the eye meets them, whatever the order in the markup. Send is usually at the end. */
export function inReadingOrder(controls: HTMLElement[]): HTMLElement[] {
  const distance = (control: HTMLElement): number => {
    const { left, right, bottom } = control.getBoundingClientRect();
    return bottom + (control.matches(':dir(rtl)') ? -left : right);
  };
  return controls.toSorted((a, b) => distance(a) - distance(b));
}
