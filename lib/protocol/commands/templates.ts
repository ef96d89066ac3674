export interface Template {
  name: string;
  text: string;
  /** `{{…}}` in the text is filled in. Without this mark, as in all that version 0.1 saved, braces are text. */
  hasFields?: boolean;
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

export const LOOP_TEXT: string = LOOP.join('\n');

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
  { name: 'Loop', text: LOOP_TEXT },
  { name: 'New Chat', text: NEW_CHAT.join('\n') },
];
