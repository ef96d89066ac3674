const PROPERTIES = [
  'direction',
  'unicode-bidi',
  'text-align',
  'font-family',
  'font-size',
  'font-weight',
  'font-style',
  'line-height',
  'letter-spacing',
  'word-spacing',
  'color',
];

function read(element: Element): string[] {
  const style = getComputedStyle(element);
  return PROPERTIES.map((name) => style.getPropertyValue(name));
}

/** Sets only what differs, so that the rest goes on following the page. */
function match(copy: HTMLElement, model: Element): void {
  for (const name of PROPERTIES) copy.style.removeProperty(name);
  const [own, wanted] = [read(copy), read(model)];
  // Left to the text, the direction would be that of our English prefix.
  const isAuto = model.closest('[dir]')?.matches('[dir=auto]') && wanted[0] === 'ltr';
  for (const [index, name] of PROPERTIES.entries()) {
    if (own[index] !== wanted[index] && !(isAuto && index === 0))
      copy.style.setProperty(name, wanted[index] ?? '');
  }
}

/** The copy holds the end of the site's text, so their elements pair off from the end. */
function matchAll(copy: HTMLElement, model: Element): void {
  match(copy, model);
  const models = [...model.children];
  for (const child of [...copy.children].reverse()) {
    const next = models.pop();
    if (next?.tagName === child.tagName && child instanceof HTMLElement) matchAll(child, next);
  }
}

/**
 * A user's style picks out the site's text element, which is hidden, and misses our copy of its words.
 * Returns the way to make the copy and its label look as that element would now.
 */
export function followStyle(holder: HTMLElement, fold: HTMLElement, copy: HTMLElement): () => void {
  let known = '';
  return () => {
    const paragraph = holder.querySelector('p');
    const style = `${read(holder)}${paragraph && read(paragraph)}${holder.dir}`;
    if (style === known) return;
    known = style;
    copy.dir = holder.dir;
    const { direction, textAlign } = getComputedStyle(paragraph ?? holder);
    Object.assign(fold.style, { direction, textAlign });
    matchAll(copy, copy.firstElementChild ? holder : (paragraph ?? holder));
  };
}
