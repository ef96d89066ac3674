import { withPlainLineEnds } from '../lines';
import type { Template } from './templates';

/** A stretch of text, as offsets. */
export type Span = [start: number, end: number];

export interface FilledTemplate {
  text: string;
  /** In the order of the text. */
  fields: Span[];
  /** What is selected once the text is inserted: a field, or else the end. */
  first: Span;
  /** Where the selected text first stands. */
  quoted?: Span;
}

// Each alternative ends where the caret belongs: inside empty quotes or brackets, after a label, after a bare list mark.
const EMPTY_FIELD = /: *(?:"(?=")|'(?=')|\[(?=\]))|: +$|^ *(?:[-*+]|\d+[.)]) +$/gm;
// Users' own templates often lack the trailing space. A label that introduces a list or a value is not a field.
const BARE_LABEL = /:$(?!\n *(?:[-*+]|\d+[.)]) |\n+\0)/gm;
// `\{{` is two plain braces, and `\\{{` is a backslash before a field.
const TOKEN = /\\(\\(?=\{\{)|\{\{)|\{\{ *([^{}:"\s][^{}:\n]*)(?::(.*?))?\}\}/g;

/** A template as it is inserted. What takes the place of a `{{…}}` is never searched for fields. */
export function fillTemplate(template: Omit<Template, 'name'>, selection: string, now: Date): FilledTemplate {
  const source = withPlainLineEnds(template.text);
  const stamp = new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString();
  const values = new Map([
    ['date', stamp.slice(0, 10)],
    ['time', stamp.slice(11, 16)],
    ['selection', selection],
  ]);
  const named: Span[] = [];
  let quoted: Span | undefined;
  let text = '';
  /** The text with each value blanked out. */
  let frame = '';
  let read = 0;
  for (const { 0: token, 1: escaped, 2: name = '', 3: preset, index } of template.hasFields
    ? source.matchAll(TOKEN)
    : []) {
    const key = preset === undefined ? name.trim().toLowerCase() : '';
    const known = escaped ?? values.get(key);
    const value = known ?? (preset ?? name).trim();
    const plain = source.slice(read, index);
    text += plain + value;
    frame += plain + '\0'.repeat(value.length);
    read = index + token.length;
    const span: Span = [text.length - value.length, text.length];
    // With nothing selected, the selection's place is a field to type in.
    if (!known) named.push(span);
    else if (key === 'selection') quoted ??= span;
  }
  text += source.slice(read);
  frame += source.slice(read);

  const after = (pattern: RegExp): Span[] =>
    [...frame.matchAll(pattern)]
      .map(({ 0: { length }, index }): Span => [index + length, index + length])
      .filter(([at]) => !named.some(([start]) => start === at));
  const inOrder = (spans: Span[]): Span[] => spans.toSorted(([a], [b]) => a - b);
  const marked = inOrder([...named, ...after(EMPTY_FIELD)]);
  const fields = named.length > 0 ? marked : inOrder([...marked, ...after(BARE_LABEL)]);
  return { text, fields, first: marked[0] ?? fields[0] ?? [text.length, text.length], quoted };
}
