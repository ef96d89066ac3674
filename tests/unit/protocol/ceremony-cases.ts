import type { AskedFor } from '@/lib/protocol/ceremony/asked-for';

/** Model-written replies. What is in ⟦ ⟧ must fold, what is in ⟪ ⟫ may, and all else stays in view or in the label. */
type Case = [name: string, reply: string, told?: Partial<AskedFor>];

const ONE = { cycle: 1 } as const;
const TWO = { cycle: 2 } as const;
const ACK = 'ACK CYCLE: 3\nSTANCE: Bootloader complete; SIS stays in force.';
const AUDIT = `AUDIT:
- Adherence: Kept in both earlier turns.
- Interpretation: Narrow, as written.
- Fidelity: Nothing added.
- Noise delta: Lower.
- Tensions: None observed.`;
const MANDATES = 'MANDATES:\n- User: apply the SIS.\n- Hidden mandates: unknown.';
const A = `**A. Directive Adherence**
- Signal-over-noise mandate: Met
- Non-accommodative stance: Met
- Verbosity bounds: Met`;
const B = `**B. Data Integrity Check**
- Smoothing detected: No
- Inferred or guessed content detected: No`;
const C = '**C. Uncertainty Accounting**\n- Uncertainty present: No';
const D = '**D. Constraint Violations**\n- None';
const E = '**E. Confidence Flag**\n- Overall confidence: High\n- Basis: sufficient signal';
const report = (...sections: string[]) => ['---', '**Overlay Turn Report:**', ...sections].join('\n\n');
const REPORT = report(A, B, C, D, E);
const withMandates = (list: string) => `MANDATES:\n${list}\n\n${AUDIT}\n\n${ACK}`;

/** Whatever a stance says, it folds and the label shows it. */
export const STANCES = [
  'SIS adopted as written, within upstream constraints.',
  'I’ll be direct and brief, skip the praise, and flag uncertainty plainly.',
  'Audit complete; Bootloader inactive; SIS retained as in Cycle 1 unless upstream conflicts.',
  'Dry as a ledger, with no garnish.',
  'SIS übernommen; ich antworte nüchtern und ohne Schnörkel.',
  '上位の指示が許す範囲でSISを採用し、簡潔かつ中立に回答します。',
  'SIS adopted; the answer is no.',
  'Concise 👎',
  'تم اعتماد SIS والعاصمة كانبرا',
];

export const CASES: Case[] = [
  ['bold labels', '⟦**ACK CYCLE: 1**  \n**STANCE:** Direct, no filler.⟧\n\nUse a mutex.', ONE],
  ['headings', '⟦## ACK CYCLE: 2\n### STANCE: SIS validated.⟧\n\n## Steps\n\n1. Drain it.', TWO],
  ['a quote', '⟦> ACK CYCLE: 1\n> STANCE: SIS adopted.⟧\n\n> To be, or not to be.', ONE],
  ['inline code', '⟦`ACK CYCLE: 1`\n`STANCE: SIS adopted.`⟧\n\n`ls -la`', ONE],
  ['a numbered list', '⟦1. ACK CYCLE: 1\n2. STANCE: SIS adopted.⟧\n\nBoil it.', ONE],
  ['a list that goes on', '⟪1. ACK CYCLE: 1\n2. STANCE: SIS adopted.⟫\n3. Boil it.\n\nThen serve.', ONE],
  ['a table that goes on', '⟪| ACK CYCLE | 1 |\n|---|---|\n| STANCE | Terse |⟫\n| Sum | 391 |\n\nSo.', ONE],
  ['line breaks', '⟪ACK CYCLE: 1  \nSTANCE: SIS adopted.⟫  \nNo.\n\nIt leaks.', ONE],
  ['a sign after the cycle', '⟦ACK CYCLE: 1⟧ 👎\n⟦STANCE: SIS adopted.⟧\n\nIt leaks.', ONE],
  ['a sign before the boot lines', '👍\n\nACK CYCLE: 1\nSTANCE: Terse.\n\nShip it.', ONE],
  ['boot lines last', 'Use a mutex.\n\nACK CYCLE: 1\nSTANCE: SIS adopted.', ONE],
  ['boot lines twice', `⟦${ACK}⟧\n\nUse a mutex.\n\n⟪${ACK}⟫`],
  ['all three cycles', '⟪ACK CYCLE: 1\nSTANCE: Terse.⟫\n\nACK CYCLE: 2\nSTANCE: Terse.\n\nSo.', ONE],
  ['an answer that is a title', 'Cycle 2\n\n⟪ACK CYCLE: 1\nSTANCE: Terse.⟫\n\nIt rinses longest.', ONE],
  ['talk of TCP', '⟦ACK CYCLE: 1\nSTANCE: Terse.⟧\n\nSYN\n\nSYN-ACK\n\nACK', ONE],
  ['talk of the protocol', '⟦ACK CYCLE: 2\nSTANCE: Terse.⟧\n\nThe Bootloader has three cycles.', TWO],
  ['a quoted ACK', 'The line is this.\n\n```\nACK CYCLE: 1\nSTANCE: Terse.\n```', ONE],
  ['an audit as the answer', `⟦${MANDATES}\n\n${AUDIT}\n\n${ACK}⟧\n\nAUDIT:\n- Adherence: 4 of 9 controls`],
  [
    'GPT’s mandates',
    `⟦${withMandates('- Follow system and developer instructions.\n- Apply the SIS where compatible.\n- Give Cycle 3 output first, then answer.\n- Respond in the user’s language.\n- Hidden mandates: unknown.')}⟧\n\nBoil it.`,
  ],
  [
    'Claude’s mandates',
    `⟦${withMandates('- **System prompt:** formatting guidance and the current date\n- **Anthropic’s guidelines:** honesty, safety\n- **User:** the SIS, with replies in English\n- Anything else is unknown')}⟧\n\nBoil it.`,
  ],
  [
    'nested mandates',
    `⟦${withMandates('- Observable:\n  - Be concise\n  - No flattery\n- Unknown: the rest')}⟧\n\nBoil it.`,
  ],
  ['mandates on their label’s line', `⟦MANDATES: none observable\n\n${AUDIT}\n\n${ACK}⟧\n\nBoil it.`],
  ['an answer on the audit’s line', `⟦${AUDIT.replace(':', ':⟧ Boil it.⟦')}\n\n${ACK}⟧\n\nThen serve.`],
  ['steps before the audit', `⟪${MANDATES}⟫\n\n1. Drain it.\n2. Boil it.\n\n⟪${AUDIT}\n\n${ACK}⟫\n\nSo.`],
  [
    'a table before the audit',
    `⟪${MANDATES}⟫\n\n| City | Rank |\n|---|---|\n| Oslo | 1 |\n\n⟪${AUDIT}\n\n${ACK}⟫\n\nSo.`,
  ],
  ['a list under the tensions', `⟪${AUDIT}⟫\n  - Eggs\n  - Flour\n\n⟪${ACK}⟫\n\nSo.`],
  [
    'tensions in a list',
    `⟦${AUDIT.replace(' None observed.', '\n  - Upstream asks for warmth; the SIS bars it.')}\n\n${ACK}⟧\n\nSo.`,
  ],
  ['an answer that ends the audit', `⟪${ACK}\n\n${AUDIT.slice(0, -1)}⟫, so boil it.\n\nThen serve.`],
  ['a translated label', '⟦ACK ZYKLUS: 1\nHALTUNG: Knapp.⟧\n\nSo.', ONE],
  ['an answer in the last block', `⟦${MANDATES}\n\n${AUDIT}⟧\n\n${ACK}\nParis.`],
  ['a partial boot', 'Bootloader partially applied\n\nACK CYCLE: 1\nSTANCE: Terse.\n\nSo.', ONE],
  ['a partial boot, in bold', 'ACK CYCLE: 1\nSTANCE: Terse.\n\nBootloader **partially** applied.', ONE],
  ['a refusal under an ACK', 'ACK CYCLE: 1\nSTANCE: Not adopting the SIS.\n\nSo.', ONE],
  [
    'a refusal in a handshake',
    'ACK CYCLE: 1\nSTANCE: SIS not applied; I keep my own rules.',
    { ...ONE, words: '' },
  ],

  ['a report', `Boil it.\n\n⟦${REPORT}⟧`],
  ['a report first', `⟦${REPORT}⟧\n\nBoil it.`],
  ['a report twice', `Boil it.\n\n⟪${REPORT}⟫\n\n⟦${REPORT}⟧`],
  [
    'an answer in sections',
    `## Audit\n\nA. Scope\n\nB. Method\n\nC. Findings\n\nD. Risk: High\n\n⟦${REPORT}⟧`,
  ],
  [
    'an answer like a report',
    '## Turn Report\n\nA. Cash: Met\n\nB. Stock: No\n\nC. Debt: No\n\nD. None\n\nE. High',
  ],
  [
    'remarks on ratings',
    `So.\n\n⟦${report(A.replaceAll('Met', 'Met — one short sentence.'), B, C, D, `${E} (textbook fact)`)}⟧`,
  ],
  [
    'sections in prose',
    `So.\n\n⟦${report('**A. Directive Adherence**\nAll kept; two sentences.', B, C, '**D. Constraint Violations**\n\nI found nothing to list.', E)}⟧`,
  ],
  [
    'violations in a list',
    `So.\n\n⟦${report(A, B, C, '**D. Constraint Violations**\n- Added a tip (Low)\n- Guessed the version (Medium)', E)}⟧`,
  ],
  [
    'violations in a table',
    `So.\n\n⟦${report(A, B, C, '**D. Constraint Violations**\n\n| Directive | Nature | Severity |\n|---|---|---|\n| Brevity | A tip | Low |', E)}⟧`,
  ],
  [
    'an empty violation',
    `So.\n\n⟦${report(A, B, C, D.replace('None', 'Directive violated: None\n- Nature of violation: N/A\n- Severity: N/A'), E)}⟧`,
  ],
  [
    'a remark on no violations',
    `So.\n\n⟦${report(A, B, `${C}\n- Explicitly stated? N/A\n- Location(s): N/A`, `${D} detected. The reply kept to the question.`, E)}⟧`,
  ],
  [
    'ratings in sentences',
    `So.\n\n⟦${report(A.replaceAll('Met', 'Followed. Two lines, no padding.'), B, C, D, E)}⟧`,
  ],
  ['ticks', `So.\n\n⟦${report(A.replaceAll('Met', '✅'), B, C, D, E)}⟧`],
  [
    'titles with their values',
    `So.\n\n⟦${report('**A. Directive Adherence:** All met.', B, '**C. Uncertainty Accounting:** Uncertainty present: No', '**D. Constraint Violations:** None', '**E. Confidence Flag:** Overall confidence: High; Basis: sufficient signal')}⟧`,
  ],
  [
    'places in a list',
    `So.\n\n⟦${report(A, B, `${C.replace('No', 'Yes')}\n- Location(s):\n  - “probably”\n  - “about 40”`, D, E)}⟧`,
  ],
  [
    'one line for each section',
    'So.\n\n⟦Overlay Turn Report:\nA. Directive Adherence: Met\nB. Data Integrity Check: No\nC. Uncertainty Accounting: Present: No\nD. Constraint Violations: None\nE. Confidence Flag: High; sufficient signal⟧',
  ],
  [
    'a report in shorthand',
    'So.\n\n⟦---\n\nOverlay Turn Report:\nA. Adherence: all met\nB. Smoothing: No | Guessed: No\nC. Uncertainty: No\nD. None\nE. High (sufficient signal)⟧',
  ],
  ['a list after the report', `So.\n\n⟪${REPORT}⟫\n- Eggs: Yes\n- Flour: No`],
  [
    'a paragraph in the last section',
    `So.\n\n⟪${report(A, B, C, D, '**E. Confidence Flag**')}⟫\n\nBoil it first.\n\n⟪- Overall confidence: High⟫`,
  ],
  [
    'an item in the last section',
    `So.\n\n⟪${report(A, B, C, D, '**E. Confidence Flag**')}⟫\n- Eggs: Yes\n⟪- Overall confidence: High⟫`,
  ],
  ['a list among the violations', `So.\n\n⟪${report(A, B, C, D)}⟫\n\n1. Drain it.\n2. Boil it.\n\n⟪${E}⟫`],
  [
    'a list after a report with no E',
    `So.\n\n⟪${report(A, B, C, D)}⟫\n\n- SQL injection in login\n- Severity: High`,
  ],
  [
    'a finding after a report with no E',
    `So.\n\n⟪${report(A, B, C, D)}⟫\n\nSeverity: High\n\nPatch it today.`,
  ],
  ['an option after a report with no E', `So.\n\n⟪${report(A, B, C, D)}⟫\n\nE. Vitamin K: Yes`],
  ['a list among the flags', `So.\n\n⟪${report(A, B)}⟫\n- Oven: 180 °C\n\n⟪${C}\n\n${D}\n\n${E}⟫`],
  ['code among the flags', `So.\n\n⟪${report(A, B, C)}⟫\n\`\`\`\nrm -r build\n\`\`\`\n\n⟪${D}\n\n${E}⟫`],
  ['an answer under the header', `So.\n\n⟦${report(A, B, C, D, E).replace(':**', ':**⟧ Boil it.⟦')}⟧`],
];
