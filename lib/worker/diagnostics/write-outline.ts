import type { Outline } from '@/lib/shared/messages/diagnostics';
import { isInterfaceValue, maskName, maskValue } from './mask';

const MOST_LINES = 400;

function describe({ tag, classes, attributes }: Outline): string {
  return [
    maskName(tag),
    ...classes.filter(isInterfaceValue).map((name) => `.${name}`),
    ...attributes.map(([name, value]) => `[${maskName(name)}${value && `=${maskValue(value)}`}]`),
  ].join('');
}

/** An outline as indented lines, with whatever could be the user's own masked. */
export function writeOutline(root: Outline): string {
  const lines: { text: string; isVital: boolean }[] = [];

  function visit(outline: Outline, depth: number): void {
    const { mark, isShown, hasShadow, isVital, children, omitted } = outline;
    const description = describe(outline);
    // Bare wrappers would be most of the lines.
    const isBare =
      !mark && isShown && /^(?:div|span)(?:\.contents)?$/.test(description) && children.length < 2;
    const indent = ' '.repeat(depth);
    if (!isBare) {
      const notes = [!isShown && '(hidden)', hasShadow && '(shadow root)', mark && `<- ${mark}`];
      lines.push({ text: indent + [description, ...notes].filter(Boolean).join(' '), isVital });
    }
    for (const [index, child] of children.entries()) {
      visit(child, isBare ? depth : depth + 1);
      if (index === 0 && omitted > 0) lines.push({ text: `${indent} (${omitted} more)`, isVital: false });
    }
  }

  visit(root, 0);
  // The newest messages and the composer are at the end.
  return lines
    .filter(({ isVital }, index) => isVital || index >= lines.length - MOST_LINES)
    .map(({ text }) => text)
    .join('\n');
}
