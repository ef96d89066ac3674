export interface Template {
  name: string;
  text: string;
}

// Lists of lines, because editors strip the trailing space that marks a field awaiting a value.
const COLLECT = [
  '<< start collected item >>',
  'Domain: ',
  'Sub-Domain or Project: ',
  'Title: ',
  'Item: ',
  '<< end of collected item >>',
];

const CHEAT = [
  'MODES (Invoke with: Mode: <name>)',
  '- Mode: Default',
  '- Mode: Creative',
  '- Mode: Writer',
  '- Mode: Code',
  '- Mode: Antidrift',
  '- Mode: Focus',
  '',
  'FUNCTIONS',
  '- Function: Show',
  '- Function: Collect',
  '',
  'TEMPLATES',
  '- Template: Collect',
  '- Template: Cheat',
  '- Template: Loop',
  '- Template: New Chat',
  '',
  'OVERLAYS',
  '- Overlay: Report',
  '- Exit with: Overlay: Report Exit',
];

const LOOP = [
  'Cycle 1',
  'Input: ',
  'No, this doesn’t work because:',
  '- ',
  'What will work instead:',
  '- ',
  'Output: ',
  '',
  'Cycle 2',
  'Input: ',
  'This could work if:',
  '- ',
  'Revised version: ',
  'Output: ',
  '',
  'Cycle 3',
  'Input: ',
  'Final version: ',
  'Output: ',
];

const NEW_CHAT = [
  'title: ""',
  'timestamp: ""',
  'mode: "Default"',
  'intent: ""',
  'domain: ""',
  'project: ""',
  'context_assets: []',
  'notes: ""',
];

/** In the order of their shortcuts, 1 to 4. */
export const BUILT_IN_TEMPLATES: readonly Template[] = [
  { name: 'Collect', text: COLLECT.join('\n') },
  { name: 'Cheat', text: CHEAT.join('\n') },
  { name: 'Loop', text: LOOP.join('\n') },
  { name: 'New Chat', text: NEW_CHAT.join('\n') },
];

// Each alternative ends where the caret belongs: inside empty quotes or brackets, after a label, after a bare list mark.
const EMPTY_FIELD = /: *(?:"(?=")|'(?=')|\[(?=\]))|: +$|^ *(?:[-*+]|\d+[.)]) +$/m;
// Users' own templates often lack the trailing space. A label that introduces a list is not a field.
const BARE_LABEL = /:$(?!\r?\n *(?:[-*+]|\d+[.)]) )/m;

/** Where the caret goes once a template is inserted: its first empty field, or else its end. */
export function firstFieldOffset(text: string): number {
  const field = EMPTY_FIELD.exec(text) ?? BARE_LABEL.exec(text);
  return field ? field.index + field[0].length : text.length;
}
