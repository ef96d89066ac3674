import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readReport } from '@/lib/protocol/report/report';
import { SEEDED } from './drafts';
import { FORMS, SAID } from './report-forms';

const read = (body: string) => readReport(`Answer.\n\n---\nOverlay Turn Report:\n${body}`)?.report;
const NOTHING = { adherence: {}, integrity: {}, uncertainty: {} };

describe('readReport', () => {
  it.each(Object.entries(FORMS))('reads every field of a report laid out as %s', (_, report) => {
    expect(readReport(`The answer.\n\n${report}`)?.report).toEqual(SAID);
    expect(readReport(`The answer.\n\n${report}`.replaceAll('\n', '\r\n'))?.report).toEqual(SAID);
  });

  it('reads a report in shorthand', () => {
    const report = read(
      'A. Adherence: all met\nB. Smoothing: No | Guessed: No | Softened: Yes | Agenda: No\nC. Uncertainty: No\nD. None\nE. High (sufficient signal)',
    );
    expect(report).toEqual({
      adherence: { overall: 'met' },
      integrity: { smoothing: false, guessing: false, softening: true, agenda: false },
      uncertainty: { isPresent: false },
      violations: [],
      confidence: 'high',
      basis: 'sufficient',
    });
  });

  it.each([
    '- Added an example (Low)\n- Praised the question (High)',
    '1. Added an example. Severity: Low\n2. Praised the question. Severity: High',
    '| Directive | Severity |\n|---|---|\n| Added an example | Low |\n| Praised the question | High |',
  ])('reads each violation’s severity from %j', (list) => {
    expect(read(`D. Constraint Violations\n${list}`)?.violations).toEqual([
      { text: expect.stringContaining('Added an example'), severity: 'low' },
      { text: expect.stringContaining('Praised the question'), severity: 'high' },
    ]);
  });

  it.each([
    ['no body', ''],
    ['bare headings', 'A. Directive Adherence\nB. Data Integrity Check\nD. Constraint Violations'],
    ['the unfilled form', 'Smoothing detected: Yes / No\nOverall confidence: High / Medium / Low'],
    ['words that say neither', 'Verbosity bounds: see above\nSmoothing detected: hard to say'],
    ['a tick that could mean yes or fine', 'Smoothing detected: ✅'],
    ['two answers to one question', 'Smoothing detected: No\nSmoothing detected: Yes'],
    ['two levels', 'Overall confidence: High for dates, low for causes'],
    ['words that turn the rating', 'Signal-over-noise: Low noise\nVerbosity bounds: Yes, exceeded'],
    ['a marking that may not have been needed', 'Explicit uncertainty marking: None'],
    ['a range', 'Overall confidence: Medium-High'],
    ['no answer that starts like one', 'Smoothing detected: No way to tell\nVerbosity bounds: High'],
  ])('leaves fields unknown given %s', (_, body) => {
    expect(read(body)).toEqual(NOTHING);
  });

  it.each([
    ['C. Uncertainty Accounting: Present: No', { uncertainty: { isPresent: false } }],
    [
      'C. Uncertainty Accounting\n- Present? Yes; stated: No',
      { uncertainty: { isPresent: true, isStated: false } },
    ],
    ['C. Uncertainty: Present — No', { uncertainty: { isPresent: false } }],
    ['Smoothing — Detected: No\nAgenda: Present', { integrity: { smoothing: false, agenda: true } }],
    ['Verbosity bounds: Met? No', { adherence: { verbosity: 'failed' } }],
  ])('takes the answer, and not the question before it, from %j', (body, said) => {
    expect(read(body)).toMatchObject(said);
  });

  it('does not take “none, except…” for no violations', () => {
    expect(read('D. Constraint Violations: None, except one extra example')?.violations).toHaveLength(1);
  });

  it.each([
    ['a code block', `The format:\n\n\`\`\`text\n${FORMS.plain}\n\`\`\``],
    ['a quotation', FORMS.plain.replace(/^/gm, '> ')],
    ['a sentence', 'Each reply ends with Overlay Turn Report: and five sections.'],
    ['inline code', '`Overlay Turn Report:` is the header.'],
    ['the answer to Function: Show', 'Mode: Default\nOverlay: Report'],
  ])('finds no report in %s', (_, reply) => {
    expect(readReport(reply)).toBeUndefined();
  });

  it('finds a filled-in report that lacks its header', () => {
    expect(readReport(FORMS.plain.replace('Overlay Turn Report:', ''))?.report).toEqual(SAID);
  });

  it('never reads a value that a report cut short anywhere did not give', async () => {
    await fc.assert(
      fc.property(fc.constantFrom(...Object.values(FORMS)), fc.nat(1200), (text, length) => {
        const {
          adherence = {},
          integrity = {},
          violations,
        } = readReport(text.slice(0, length))?.report ?? {};
        // "Not met" and "N/A" cut after a letter or two are other words.
        fc.pre(!/\bNo?$/.test(text.slice(0, length)));
        expect(SAID).toMatchObject(JSON.parse(JSON.stringify({ adherence, integrity })));
        expect(violations).not.toEqual([]);
      }),
      SEEDED,
    );
  });
});
