import { BUILT_IN_MODES } from '@/lib/protocol/modes';

/** Words of each rule, chosen from the text and not from the code that cuts it. */
const VOICE = 'prose defaults to the user';
const MINIMAL = 'minimal by design';
export const MODE_RULES = {
  Default: [],
  Creative: ['raw brainstorming', VOICE],
  Writer: ['early-to-middle drafting', VOICE],
  Code: ['Default to exact over readable', MINIMAL],
  Antidrift: ['counter drift', MINIMAL],
  Focus: ['advance one defined problem', MINIMAL],
};
export const REPORT = 'Overlay Turn Report:';
const WRAPPERS = 'Precedence among SIS directives';
const TEMPLATES = 'On a Template command';
const FUNCTIONS = 'A Function is a self-contained action';
export const DRAFTS = [
  { words: 'A question', rules: [] },
  { words: '```\nMode: Writer\n-{ code }-\n```', rules: [] },
  { words: '-[ aside ]- A question', rules: [WRAPPERS] },
  { words: '-{> Mode: Focus <}-', mode: 'Focus', rules: [WRAPPERS] },
  { words: 'Overlay: Report\nGo', overlay: true, rules: [] },
  { words: 'Overlay: Report Exit\nGo', overlay: false, rules: [REPORT] },
  { words: 'Template: Loop\nand fill it', rules: [TEMPLATES, 'What will work instead'] },
  { words: 'Template: New Chat\nplease', rules: [TEMPLATES, 'context_assets'] },
  { words: 'Function: Show\nplease', rules: [FUNCTIONS, 'print only the active Mode'] },
  { words: 'Note this\nFunction: Collect', rules: [FUNCTIONS, 'Never echo it'] },
  ...BUILT_IN_MODES.map((mode) => ({ words: `Mode: ${mode}\nGo`, mode, rules: [] })),
];
export const ALL_RULES = [
  ...new Set([...Object.values(MODE_RULES).flat(), ...DRAFTS.flatMap(({ rules }) => rules)]),
];
