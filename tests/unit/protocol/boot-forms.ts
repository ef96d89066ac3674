import { FORMS } from './report-forms.ts';

const LINES = [
  'MANDATES:',
  '- Be safe',
  '- unknown',
  'AUDIT:',
  '- Adherence: High. Nothing was added.',
  '- Interpretation: narrow',
  '- Tensions: none',
];
const ACK = ['ACK CYCLE: 3', 'STANCE: Terse.'];

/** Cycle 3's output as Markdown, in the ways that models lay it out. */
export const BOOT_FORMS = {
  'in one paragraph': ACK.join('\n'),
  'with hard breaks': ACK.join('  \n'),
  'on one line': ACK.join(' '),
  'in paragraphs and lists': [...LINES, ...ACK].join('\n\n'),
  'in bold, under a title': `### Cycle 3: Audit\n\n${ACK.join('\n\n').replace(/^[A-Z ]+:/gm, '**$&**')}\n\n---`,
  'as a list': '- ACK\n- CYCLE: 3\n- STANCE: Terse.',
  'in a code block': `\`\`\`\n${[...LINES, ...ACK].join('\n')}\n\`\`\``,
  'in a named code block': `\`\`\`text\n${ACK.join('\n')}\n\`\`\``,
  'in a table by row': '| Field | Value |\n|---|---|\n| ACK CYCLE | 3 |\n| STANCE | Terse. |',
  'in a table by column': '| ACK CYCLE | STANCE |\n|---|---|\n| 3 | Terse. |',
  'with the audit last': `${ACK.join('\n')}\n\n${LINES.join('\n').replace('AUDIT', '\nAUDIT')}.`,
};

export const FENCED_REPORT = `---\n\n\`\`\`text\n${FORMS.plain.replace('---\n\n', '')}\n\`\`\``;
