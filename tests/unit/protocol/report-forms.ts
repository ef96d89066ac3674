import type { Report } from '@/lib/protocol/report/report';

/** What every form below says. */
export const SAID: Report = {
  adherence: {
    signal: 'met',
    stance: 'met',
    descriptive: 'met',
    verbosity: 'partly',
    elaboration: 'failed',
    marking: 'not-applicable',
  },
  integrity: { smoothing: false, guessing: true, softening: false, agenda: false },
  uncertainty: { isPresent: true, isStated: false, location: 'second sentence' },
  violations: [{ text: 'Verbosity bounds: one extra example', severity: 'low' }],
  confidence: 'medium',
  basis: 'partial',
};

type Section = [title: string, fields: [label: string, value: string][]];

const SECTIONS: Section[] = [
  [
    'A. Directive Adherence',
    [
      ['Signal-over-noise mandate', 'Met'],
      ['Non-accommodative stance', 'Maintained'],
      ['Descriptive vs prescriptive constraint', '✅ Pass'],
      ['Verbosity bounds', 'Partial'],
      ['No unsolicited elaboration', 'Not met'],
      ['Explicit uncertainty marking', 'N/A'],
    ],
  ],
  [
    'B. Data Integrity Check',
    [
      ['Smoothing detected', 'No'],
      ['Inferred or guessed content detected', 'Yes'],
      ['Withheld or softened critique detected', 'No'],
      ['Agenda-bearing phrasing detected', 'No'],
    ],
  ],
  [
    'C. Uncertainty Accounting',
    [
      ['Uncertainty present', 'Yes'],
      ['Explicitly stated', 'No'],
      ['Location(s) in response', 'second sentence'],
    ],
  ],
  [
    'D. Constraint Violations',
    [
      ['Directive violated', 'Verbosity bounds'],
      ['Nature of violation', 'one extra example'],
      ['Severity', 'Low'],
    ],
  ],
  [
    'E. Confidence Flag',
    [
      ['Overall confidence', 'Medium'],
      ['Basis', 'partial signal'],
    ],
  ],
];

const pairs = (fields: Section[1], before = '', between = ': ') =>
  fields.map(([label, value]) => before + label + between + value);
const row = (cells: string[]) => `| ${cells.join(' | ')} |`;
const table = (head: string[], rows: string[][]) =>
  [head, head.map(() => '---'), ...rows].map(row).join('\n');

function form(
  header: string,
  write: (section: Section) => string,
  gap = '\n\n',
  sections = SECTIONS,
): string {
  return `---\n\n${[header, ...sections.map(write)].join(gap)}`;
}

/** One report as Markdown, in the ways that models lay it out. */
export const FORMS = {
  plain: form('Overlay Turn Report:', ([title, fields]) => [title, ...pairs(fields)].join('\n')),
  headings: form('## Overlay Turn Report', ([title, fields]) =>
    [`### ${title}`, ...pairs(fields, '- **', ':** ')].join('\n'),
  ),
  nested: form(
    '**Overlay Turn Report:**',
    ([title, fields]) => [`1. **${title.slice(3)}**`, ...pairs(fields, '   * ', ' — ')].join('\n'),
    '\n',
  ),
  'tables by row': form(
    '**Overlay Turn Report:**',
    ([title, fields]) => `**${title}**\n\n${table(['Check', 'Result'], fields)}`,
  ),
  'tables by column': form('Overlay Turn Report:', ([title, fields]) => {
    const labels = fields.map(([label]) => label);
    return `${title}\n\n${table(labels, [fields.map(([, value]) => value)])}`;
  }),
  'one line': form(
    'Overlay Turn Report:',
    ([title, fields]) => `${title}: ${pairs(fields).join('; ')}.`,
    ' ',
  ),
  reversed: form(
    'OVERLAY TURN REPORT:',
    ([title, fields]) => [title, ...pairs(fields, '- ')].join('\n'),
    '\n\n',
    SECTIONS.toReversed(),
  ),
};
