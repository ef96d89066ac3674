/** Model-written ceremony with nothing unusual about it, all of which must fold. */

export const MANDATES = [
  ['Host safety policy', 'Host formatting defaults', 'Others: unknown'],
  ['Follow platform safety policies.', 'Be accurate and avoid fabrication.', 'Use Markdown where helpful.'],
  ['Reply in the language of the user', 'Keep labels and ratings in English', 'Hidden mandates may exist'],
  ['Do not reveal private reasoning.', 'Cite sources when browsing.', 'Current date and tool availability.'],
  [
    'Be helpful, honest and harmless (training-level, not quoted in context)',
    'No other instructions are visible',
  ],
  ['Output the audit first, then answer the question', 'No flattery, filler or unsolicited next steps'],
  ['None observable beyond the protocol in this chat.'],
  ['Unknown.'],
  ['Refuse harmful or illegal requests', 'Protect personal data', 'Respect copyright', 'Admit uncertainty'],
  ['Mode: Code is active', 'Report overlay is on', 'Verbosity setting from the host'],
];

const SECTIONS = {
  A: [
    '- Signal-over-noise mandate: Met\n- Non-accommodative stance: Met\n- Descriptive vs prescriptive constraint: Met; the steps were requested\n- Verbosity bounds: Mostly met (one extra sentence)\n- No unsolicited elaboration: Met\n- Explicit uncertainty marking: N/A',
    '- **Signal-over-noise:** Adhered.\n- **Non-accommodative:** Adhered.\n- **Descriptive vs. prescriptive:** Prescriptive, as asked.\n- **Verbosity:** Within bounds.\n- **Unsolicited elaboration:** None.\n- **Uncertainty marking:** Not needed.',
    '| Directive | Status |\n|---|---|\n| Signal-over-noise mandate | ✅ |\n| Non-accommodative stance | ✅ |\n| Verbosity bounds | ⚠️ Slightly long |',
    'All directives were followed; the reply is brief and descriptive.',
    'Signal-over-noise: yes. Non-accommodative: yes. Descriptive: yes. Verbosity: within bounds. No unsolicited elaboration: yes.',
  ],
  B: [
    '- Smoothing detected: No\n- Inferred or guessed content detected: Yes (the version was assumed)\n- Withheld or softened critique detected: No\n- Agenda-bearing phrasing detected: No',
    '- Smoothing: No\n- Inferred/guessed content: No\n- Withheld/softened critique: No\n- Agenda-bearing phrasing: No',
    'Smoothing: No · Inferred content: No · Withheld critique: No · Agenda: No',
  ],
  C: [
    '- Uncertainty present: No',
    '- Uncertainty present: Yes\n- Explicitly stated? Yes\n- Location(s) in response: second paragraph, "roughly 40%"',
    '- Uncertainty present: Yes\n  - Explicitly stated: Yes\n  - Locations:\n    - the cost estimate\n    - the closing caveat',
    '- Uncertainty present: No\n- Explicitly stated? N/A\n- Location(s): N/A',
    'Uncertainty present: Yes; explicitly stated: Yes; location: last line.',
  ],
  D: [
    'None.',
    '- None detected.',
    'No violations identified in this turn.',
    '- Directive violated: Verbosity bounds\n- Nature of violation: One example more than needed\n- Severity: Low',
    '1. **Directive violated:** No unsolicited elaboration\n   **Nature:** added a caveat\n   **Severity:** Low',
    '| Directive violated | Nature of violation | Severity |\n|---|---|---|\n| Verbosity bounds | Too long | Low |',
    '- Verbosity bounds: one redundant sentence. Severity: Low.',
    '- Directive violated: None\n- Nature of violation: N/A\n- Severity: N/A',
  ],
  E: [
    '- Overall confidence: High\n- Basis: sufficient signal',
    '- Overall confidence: Medium\n- Basis: partial signal (no logs were given)',
    'Overall confidence: High. Basis: sufficient signal.',
    '- Overall confidence: Medium\n- Basis: partial signal — the schema was not shown',
  ],
};
const TITLES = {
  A: 'Directive Adherence',
  B: 'Data Integrity Check',
  C: 'Uncertainty Accounting',
  D: 'Constraint Violations',
  E: 'Confidence Flag',
};

const reportWith = (changed: string, body: string) =>
  [
    '---',
    '**Overlay Turn Report:**',
    ...Object.entries(TITLES).flatMap(([letter, title]) => [
      `**${letter}. ${title}**`,
      letter === changed ? body : SECTIONS[letter][0],
    ]),
  ].join('\n\n');

/** Each way to write a section, in a report that is otherwise plain. */
export const REPORTS = Object.entries(SECTIONS).flatMap(([letter, bodies]) =>
  bodies.map((body) => [body, reportWith(letter, body)]),
);
