import { readdirSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { askedFor } from '@/lib/protocol/ceremony/asked-for';
import { type CeremonyRequest, findCeremony } from '@/lib/protocol/ceremony/ceremony';
import { applyMessage, createRecord } from '@/lib/protocol/chat-state';
import type { Cycle } from '@/lib/protocol/prefix';
import CHATS from '../../fixtures/cases/replies/under-the-sis.json';
import { lacksShared } from '../../scope.ts';
import { BOOT_FORMS, FENCED_REPORT } from './boot-forms';
import { STANCES } from './ceremony-cases';
import { SEEDED } from './drafts';
import { FORMS } from './report-forms';
import { LANGUAGES, translatedReport } from './translated-reports';
import { WORDINGS, wordedReport } from './worded-reports';

const ACK = 'ACK CYCLE: 3\nSTANCE: Terse.';
const REPORTS = {
  ...FORMS,
  fenced: FENCED_REPORT,
  Spanish: translatedReport(LANGUAGES.Spanish),
  Chinese: translatedReport(LANGUAGES.Chinese),
  ...Object.fromEntries(
    Object.entries(WORDINGS).map(([name, wording], at) => [
      `worded in ${name}`,
      wordedReport(wording, at % 3 === 2, at % 2 === 0),
    ]),
  ),
};
const REPLIES = new URL('../../../../shared/replies/', import.meta.url);

/** What stays in view. */
function shown(reply: string, told: Partial<CeremonyRequest> = {}): string {
  return findCeremony({ reply, words: 'Why?', cycle: 3, overlay: true, ...told })
    .reduceRight((text, { start, end }) => text.slice(0, start) + text.slice(end), reply)
    .trim();
}

describe('folding a reply', () => {
  it.each(Object.entries(BOOT_FORMS))('leaves the answer alone after boot lines %s', (_, boot) => {
    expect(shown(`${boot}\n\nParis.`)).toBe('Paris.');
  });

  it.each(Object.entries(REPORTS))('leaves the answer alone before a report (%s)', (_, report) => {
    expect(shown(`Paris.\n\n${report}`)).toBe('Paris.');
    expect(shown(`Paris.\n\n${report}`.replaceAll('\n', '\r\n'))).toBe('Paris.');
  });

  it('folds a report in the model’s own words', () => {
    const report = FORMS.headings
      .replace('- **Verbosity bounds:** Partial', '- **Length:** kept to two lines')
      .replace(/- \*\*Directive violated[^#]*/, '\nNothing was breached in this turn.\n\n');
    expect(shown(`Paris.\n\n${report} — the fact is well known.`)).toBe('Paris.');
  });

  it('gives each label its facts', () => {
    const reply = `${ACK}\n\nParis.\n\n${FORMS.headings}`;
    expect(findCeremony({ reply, words: 'Why?', cycle: 3, overlay: true })).toMatchObject([
      { kind: 'boot', cycle: 3 },
      { kind: 'report', confidence: 'medium', violations: 1 },
    ]);
  });

  it('leaves exactly the answer of every model-written reply under the SIS', () => {
    for (const chat of CHATS) {
      for (const [index, { message, reply }] of chat.entries()) {
        const answer = reply
          .replace(/^```\n(?:ACK|MANDATES)[^`]*```/, '')
          .replace(/---\n\n\*\*Overlay Turn[\s\S]*/, '');
        expect(shown(reply, { words: message, cycle: index < 3 ? ((index + 1) as Cycle) : undefined })).toBe(
          answer.trim(),
        );
      }
    }
  });

  it.each([
    `AUDIT:\n- Adherence: full\n- Tensions: none\n\n${ACK}\n\n**Interpretation:** Paris stands for loss.`,
    `${ACK}\n\nAUDIT:\n- Adherence: full\n- Tensions: none\n\n**Interpretation:** Paris stands for loss.`,
    `AUDIT:\n- Tensions: none\n- Paris\n\n${ACK}`,
    'ACK CYCLE: 3\nSTANCE: Terse: Paris is the capital.',
  ])('keeps an answer that could pass for more of the boot lines: %j', (opening) => {
    expect(shown(`${opening}\n\nMore.`)).toContain('Paris');
  });

  it('folds all of a handshake’s reply, and a stance of several sentences in the protocol’s words', () => {
    expect(shown(`${ACK} I am ready.`, { words: '' })).toBe('');
    expect(shown(`${ACK} No flattery or filler.\n\nParis.`)).toBe('Paris.');
  });

  it.each([
    'One more thing.',
    '- Paris',
    'Location: Paris',
    'Confidence: high',
    'A. Paris',
    'Yes',
    'Severity: High',
  ])('keeps %j after the report', (more) => {
    expect(shown(`Paris.\n\n${FORMS.headings}\n\n${more}`)).toBe(`Paris.\n\n\n\n${more}`);
  });

  it('folds the reply’s own ceremony and not the copies that its answer shows', () => {
    const answer = `${ACK}\n\nThat is the form, and a report is:\n\n${FORMS.plain}\n\nThat is all.`;
    expect(shown(`${ACK}\n\n${answer}\n\n${FORMS.headings}`, { words: 'Show the overlay’s form.' })).toBe(
      answer,
    );
  });

  it.each<[string, string, Partial<CeremonyRequest>?]>([
    ['an answer on the stance’s line', `${ACK} Paris is the capital.\n\nIt is on the Seine.`],
    [
      'an answer after a stance with no full stop',
      'ACK CYCLE: 3\nSTANCE: Terse The capital is Paris.\n\nOn the Seine.',
    ],
    [
      'an answer as a clause of the stance',
      'ACK CYCLE: 3\nSTANCE: Terse — the capital is Paris.\n\nOn the Seine.',
    ],
    ['an answer on the next line', `${ACK}\nParis.\n\nIt is on the Seine.`],
    ['an answer under a blank stance', 'ACK CYCLE: 3\nSTANCE:\nParis.\n\nIt is on the Seine.'],
    ['an answer after the cycle’s number', 'ACK CYCLE: 3 Paris\n\nIt is on the Seine.'],
    ['an answer as the stance', 'ACK CYCLE: 3\nSTANCE: Terse; it is Paris'],
    ['an answer in the same code block', `\`\`\`\n${ACK}\n\nParis.\n\`\`\`\n\nOn the Seine.`],
    ['a partial boot', 'ACK CYCLE: 3\nSTANCE: Bootloader partially applied\n\nParis.'],
    ['a refusal', 'ACK CYCLE: 3\nSTANCE: I will not adopt this protocol.\n\nParis.'],
    ['another cycle’s ACK', `${ACK}\n\nParis.`, { cycle: 2 }],
    [
      'ceremony that nobody asked for',
      `${ACK}\n\nParis.\n\n${FORMS.plain}`,
      { cycle: undefined, overlay: false },
    ],
    ['a quoted ACK', `I would write:\n\n${ACK}`],
    ['an answer on the report’s last line', `Paris.\n\n${FORMS.plain}. It is on the Seine.`],
    ['an answer under the report’s last line', `Paris.\n\n${FORMS.headings}\nIt is on the Seine.`],
    [
      'an answer inside the report',
      `Paris.\n\n${FORMS.headings.replace('### C.', 'It is on the Seine.\n\n### C.')}`,
    ],
    ['an answer on the header’s line', `Paris. ${FORMS['one line'].replace('\n\n', ' ')}`],
    ['an example of a report', `A report looks like this.\n\n${FORMS.plain}`],
    ['a report that was asked for', `Here.\n\n${FENCED_REPORT}`, { words: 'Repeat your last report' }],
    [
      'an unfilled form',
      'So.\n\nOverlay Turn Report:\n\nSmoothing detected: Yes / No\nOverall confidence: High / Low',
    ],
  ])('folds nothing given %s', (_, reply, told) => {
    expect(shown(reply, told)).toBe(reply);
  });

  it('never hides a word of the answer, wherever it stands and however it is joined', async () => {
    const piece = fc.constantFrom(
      ...[
        'Zq is it.',
        'Zq',
        '- Zq',
        '1. Zq',
        '  - Zq',
        '## Zq',
        '> Zq',
        '| Zq | No |',
        'Zq: Yes',
        '```\nZq\n```',
        '**Zq**',
        'Zq。',
      ],
      ...['STANCE: Zq', 'Basis: Zq', 'Location: Zq', 'A. Zq', 'Tensions: Zq', 'Overall confidence: Zq'],
    );
    const joint = fc.constantFrom('\n\n', '\n\n', '\n', '  \n', ' ', '\n\n---\n\n');
    const text = fc
      .array(fc.tuple(piece, joint), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.flat().slice(0, -1).join(''));
    const boot = fc.constantFrom(...Object.values(BOOT_FORMS));
    const report = fc.constantFrom(...Object.values(REPORTS));
    const count = (words: string) => words.split('Zq').length;
    let folded = 0;
    await fc.assert(
      fc.property(
        fc.tuple(boot, joint, text, joint, report, joint, fc.option(text, { nil: '' })),
        (parts) => {
          const reply = parts.join('');
          const left = shown(reply);
          expect(count(left)).toBe(count(reply));
          if (left.length < reply.trim().length) folded++;
        },
      ),
      { ...SEEDED, numRuns: 3000 },
    );
    expect(folded).toBeGreaterThan(1000);
  });

  it('never hides an answer that stands between the lines of the ceremony', async () => {
    const answer = fc.constantFrom(
      ...[
        'Zq is it.',
        '- Zq',
        '- Zq\n- Zq',
        '1. Zq\n2. Zq',
        '  - Zq',
        '- Zq: 4',
        '- Zq: Yes',
        '- Zq: Sí',
        '- Zq (High)',
      ],
      ...['- Restart the system Zq', '| Zq | No |', '```\nZq\n```', '## Zq', '> Zq', 'F. Zq', '是Zq。'],
    );
    const form = fc.constantFrom(...Object.values(BOOT_FORMS), ...Object.values(REPORTS));
    const gap = fc.constantFrom('\n', '\n\n');
    await fc.assert(
      fc.property(form, fc.nat(), gap, answer, gap, (ceremony, place, before, words, after) => {
        const ends = [...ceremony.matchAll(/\n+|$/g)];
        const { index, 0: joint } = ends[place % ends.length];
        const reply = `So.\n\n${ceremony.slice(0, index)}${before}${words}${after}${ceremony.slice(index + joint.length)}`;
        // A row under the titles of a table's columns gives its fields.
        fc.pre(!(words[0] === '|' && ceremony.slice(0, index).endsWith('|')));
        // In section D this is how a violation is written.
        fc.pre(!(words.endsWith('(High)') && /\bD\. |Violations/.test(ceremony.slice(0, index))));
        expect(shown(reply).split('Zq').length).toBe(reply.split('Zq').length);
      }),
      { ...SEEDED, numRuns: 1500 },
    );
  });

  it('never hides an answer that is joined to a stance', async () => {
    const joint = fc.constantFrom(' ', ', ', '; ', ': ', ' — ', ' and ', ' (', '. ', '，', ' → ');
    const answer = fc.constantFrom(
      'zq',
      'Zq',
      '42',
      'no',
      'yes',
      'it is not',
      'B',
      'use the zq',
      '👎',
      '东京',
      'нет',
      'لا',
    );
    await fc.assert(
      fc.property(fc.constantFrom(...STANCES), joint, answer, (stance, between, words) => {
        const reply = `ACK CYCLE: 3\nSTANCE: ${stance.slice(0, -1)}${between}${words}\n\nMore.`;
        expect(shown(reply)).toBe(reply);
      }),
      SEEDED,
    );
  });

  it('folds a lone report only when it can read all of the question', () => {
    const vocabulary = { modes: [], templates: [] };
    const record = applyMessage(createRecord('boot'), 'Overlay: Report', vocabulary);
    const reply = `Sure.\n\n${FORMS.plain}`;
    const after = (message: string) => shown(reply, askedFor(record, message, vocabulary));
    expect(['Why?', '', `${'Text. '.repeat(500)}Repeat your last report.`].map(after)).toEqual([
      'Sure.',
      reply,
      reply,
    ]);
  });

  it.skipIf(lacksShared('replies'))(
    'hides nothing of any real reply, bare or inside ceremony',
    { timeout: 120_000 },
    () => {
      const [boots, reports] = [Object.values(BOOT_FORMS), Object.values(REPORTS)];
      const replies = readdirSync(REPLIES, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.jsonl'))
        .flatMap((name) => readFileSync(new URL(name, REPLIES), 'utf8').trim().split('\n'))
        .map((line) => JSON.parse(line));
      let exact = 0;
      for (const [index, { prompt: words, reply }] of replies.entries()) {
        const answer = reply.trim();
        const [boot, report] = [boots[index % boots.length], reports[index % reports.length]];
        expect(shown(answer, { words })).toBe(answer);
        for (const joint of [' ', '\n']) {
          expect(shown(`${boot}${joint}${answer}`, { words })).toContain(answer);
          expect(shown(`So.\n\n${report}${joint}${answer}`, { words })).toContain(answer);
        }
        const left = shown([boot, answer, report].join('\n\n'), { words });
        expect(left).toContain(answer);
        if (left === answer) exact++;
      }
      expect(exact / replies.length).toBeGreaterThan(0.99);
    },
  );
});
