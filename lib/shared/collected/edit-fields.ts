import { type Fields, readFields, writeBlock } from './fields';
import { readLabel } from './labels';
import { ENDS_BLOCK, openingMarker } from './markers';

const LABELLED = ['domain', 'project', 'title'] as const;

export const hasLabels = (fields: Fields): boolean => LABELLED.some((name) => fields[name].trim());

export const isSameFields = (a: Fields, b: Fields): boolean =>
  a.body === b.body && LABELLED.every((name) => a[name] === b[name]);

function withValue(text: string, name: (typeof LABELLED)[number], old: string, value: string): string {
  const line = text.split(/\r?\n/).find((each) => readLabel(each.replace(/^[\s>]+/, ''))?.name === name);
  if (line === undefined) return text;
  const at = line.lastIndexOf(old);
  const gap = old || line.endsWith(' ') ? '' : ' ';
  return text.replace(line, () => line.slice(0, at) + gap + value + line.slice(at + old.length));
}

/**
 * An item's text with these fields. Each change is made in place, so that the rest stays as the user wrote it.
 * Where that would not read back right, as when the text has no line for a label, the item is written as a new block.
 */
export function withFields(text: string, fields: Fields): string {
  const old = readFields(text);
  if (isSameFields(old, fields)) return text;
  // A text with no labels stays one, as it does in the form that adds items.
  if (!hasLabels(old) && !hasLabels(fields) && !openingMarker(text)) return fields.body;
  const at = old.body ? text.replace(ENDS_BLOCK, '').lastIndexOf(old.body) : -1;
  let edited = at < 0 ? text : text.slice(0, at) + fields.body + text.slice(at + old.body.length);
  for (const name of LABELLED) {
    if (fields[name] !== old[name]) edited = withValue(edited, name, old[name], fields[name].trim());
  }
  const block = writeBlock(fields);
  const read = readFields(edited);
  return isSameFields(read, fields) || isSameFields(read, readFields(block)) ? edited : block;
}
