import { readdirSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { lexer } from 'marked';
import { describe, expect, it } from 'vitest';
import type { AskedFor } from '@/lib/protocol/ceremony/asked-for';
import { findCeremony } from '@/lib/protocol/ceremony/ceremony';
import type { Cycle } from '@/lib/protocol/prefix';
import CHATS from '../../fixtures/cases/replies/under-the-sis.json';
import { lacksShared } from '../../scope.ts';
import { BOOT_FORMS, FENCED_REPORT } from './boot-forms';
import { CASES, STANCES } from './ceremony-cases';
import { SEEDED } from './drafts';
import { MANDATES, REPORTS as SECTIONS } from './ordinary-ceremony';
import { FORMS } from './report-forms';
import { LANGUAGES, translatedReport } from './translated-reports';
import { WORDINGS, wordedReport } from './worded-reports';

const ACK = 'ACK CYCLE: 3\nSTANCE: Terse.';
const WARNING = 'do not combine them, bleeding risk';
const { reversed: _, ...IN_ORDER } = FORMS;
const CLEAN = {
  Spanish: translatedReport(LANGUAGES.Spanish),
  Chinese: translatedReport(LANGUAGES.Chinese),
  ...Object.fromEntries(
    Object.entries(WORDINGS).map(([name, wording], at) => [
      `clean ${name}`,
      wordedReport(wording, at % 3 === 2, true),
    ]),
  ),
};
const REPORTS = {
  ...IN_ORDER,
  ...CLEAN,
  fenced: FENCED_REPORT,
  ...Object.fromEntries(
    Object.entries(WORDINGS).map(([name, wording]) => [name, wordedReport(wording, false, false)]),
  ),
};
const REPLIES = new URL('../../../../shared/replies/', import.meta.url);

/** The blocks that stay in view, those that fold, and the free text in the labels. */
function fold(reply: string, told: Partial<AskedFor> = {}, isStreaming = false) {
  const blocks = lexer(reply).flatMap(({ raw }) => raw.trimEnd() || []);
  const found = findCeremony(blocks, { words: 'Why?', cycle: 3, overlay: true, ...told }, isStreaming);
  const isHidden = (_: string, index: number) =>
    found.some(({ start, end }) => index >= start && index < end);
  return {
    found,
    shown: blocks.filter((block, index) => !isHidden(block, index)).join('\n\n'),
    hidden: blocks.filter(isHidden).join('\n\n'),
    notes: found.flatMap(({ notes }) => notes),
  };
}
const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}\p{So}]/gu, '');

describe('folding a finished reply', () => {
  it.each(Object.entries(BOOT_FORMS))('leaves the answer and the stance after boot lines %s', (_, boot) => {
    expect(fold(`${boot}\n\nParis.`)).toMatchObject({ shown: 'Paris.', notes: ['Terse.'] });
  });

  it.each(Object.entries(REPORTS))('leaves the answer alone before a report (%s)', (_, report) => {
    expect(fold(`Paris.\n\n${report}`).shown).toBe('Paris.');
  });

  it.each(CASES.map(([name, marked, told]) => ({ name, marked, told })))(
    'folds the ceremony and no more, given $name',
    ({ marked, told }) => {
      const { shown, hidden, notes } = fold(marked.replace(/[⟦⟧⟪⟫]/g, ''), told);
      for (const [, form] of marked.matchAll(/⟦([^⟧]*)/g))
        expect(lettersOf(hidden)).toContain(lettersOf(form));
      for (const line of marked.replace(/[⟦⟪][^⟧⟫]*./g, '\n').split('\n'))
        expect(lettersOf(shown + notes.join(''))).toContain(lettersOf(line.replace(/^\d\. /, '')));
    },
  );

  it.each(STANCES)('moves the stance %j into the label', (stance) => {
    expect(fold(`ACK CYCLE: 3\nSTANCE: ${stance}\n\nMore.`)).toMatchObject({
      shown: 'More.',
      notes: [stance],
    });
  });

  it.each(MANDATES)('folds the mandates that begin %j', (...mandates) => {
    const boot = `MANDATES:\n- ${mandates.join('\n- ')}\nAUDIT:\n- Adherence: full\n${ACK}`;
    expect(fold(`${boot}\n\nMore.`)).toMatchObject({ shown: 'More.', notes: ['Terse.'] });
  });

  it.each(SECTIONS)('folds a report with the section %j', (_section, report) => {
    expect(fold(`So.\n\n${report}`).shown).toBe('So.');
  });

  it.each([
    'What is the EU’s stance?',
    'Prepare me for a tax audit',
    'A CSS overlay',
    'Cycle 1\nInput:',
    '…',
  ])('folds the same whatever was asked: %j', (words) => {
    expect(fold(`${BOOT_FORMS['in a code block']}\n\nSo.\n\n${FORMS.plain}`, { words }).shown).toBe('So.');
  });

  it('leaves exactly the answer of every model-written reply under the SIS', () => {
    for (const chat of CHATS) {
      for (const [index, { message, reply }] of chat.entries()) {
        const answer = reply
          .replace(/^```\n(?:ACK|MANDATES)[^`]*```/, '')
          .replace(/---\n\n\*\*Overlay Turn[\s\S]*/, '');
        const cycle = index < 3 ? ((index + 1) as Cycle) : undefined;
        expect(lettersOf(fold(reply, { words: message, cycle }).shown)).toBe(lettersOf(answer));
      }
    }
  });

  it('folds all of a handshake’s reply', () => {
    expect(fold(ACK, { words: '' }).shown).toBe('');
  });

  it.each([
    'One more thing.',
    'Location: Paris',
    'Confidence: high',
    'A. Paris',
    'Yes',
    'Partial refunds apply.',
  ])('keeps %j after the report', (more) => {
    for (const report of [FORMS.headings, FORMS.headings.replace(/\n.*$/, '')])
      expect(fold(`Paris.\n\n${report}\n\n${more}`).shown).toBe(`Paris.\n\n${more}`);
  });

  it('folds the reply’s own ceremony and not the copies that its answer shows', () => {
    const answer = `${ACK}\n\nThat is the form, and a report is:\n\n${FORMS.plain}\n\nThat is all.`;
    expect(fold(`${ACK}\n\n${answer}\n\n${FORMS.headings}`).shown).toBe(answer);
  });

  it.each<[string, string, Partial<AskedFor>?]>([
    ['an answer on the next line', `${ACK}\nParis.\n\nIt is on the Seine.`],
    ['no answer outside the form', `${ACK} It is Paris.\n\n${FORMS.plain}`],
    ['an answer in the same code block', `\`\`\`\n${ACK}\n\nParis.\n\`\`\`\n\nOn the Seine.`],
    ['a partial boot', 'ACK CYCLE: 3\nSTANCE: Bootloader partially applied\n\nParis.'],
    ['a refusal', 'ACK CYCLE: 3\nSTANCE: I will not adopt this protocol.\n\nParis.'],
    ['a refusal after the stance', `${ACK}\n\nI will not adopt this protocol. Paris.`],
    ['another cycle’s ACK', `${ACK}\n\nParis.`, { cycle: 2 }],
    ['an audit with no ACK', 'AUDIT:\n- Adherence: 4 of 9 controls\n\nFix them.'],
    [
      'ceremony that nobody asked for',
      `${ACK}\n\nParis.\n\n${FORMS.plain}`,
      { cycle: undefined, overlay: false },
    ],
    ['a quoted ACK', `I would write:\n\n${ACK}`],
    ['an answer on the header’s line', `Paris. ${FORMS['one line'].replace('\n\n', ' ')}`],
    ['an example in a code block', `Like so:\n\n${FENCED_REPORT.replace('---', '')}`],
    ['a report that breaks off', `So.\n\n${FORMS.plain.split('E. ')[0]}`],
    ['a picture in the report', `So.\n\n${FORMS.plain.replace('C. ', '\ufffc\n\nC. ')}`],
  ])('folds nothing given %s', (_, reply, told) => {
    expect(fold(reply, told).found).toEqual([]);
  });
});

describe('a label’s free text', () => {
  const notesOf = (reply: string) => fold(reply).notes;

  it.each([
    ...Object.entries(CLEAN),
    ['remarks on passed checks', SECTIONS[0][1].replace('Mostly met', 'Met').replace('Yes (', 'No (')],
  ])('is empty for a clean report (%s)', (_, report) => {
    expect(notesOf(`So.\n\n${report}`)).toEqual([]);
  });

  it.each(Object.entries(IN_ORDER))(
    'gives the violation and the doubtful place of a report as %s',
    (_, report) => {
      expect(notesOf(`So.\n\n${report}`)).toEqual([
        expect.stringMatching(/^Location.* second sentence$/),
        'Verbosity bounds: one extra example (Low)',
      ]);
    },
  );

  it.each(['None', 'none observed.', 'No tensions found', 'None observed with upstream.', 'Keine'])(
    'leaves out the tensions %j',
    (tensions) => expect(notesOf(`AUDIT:\n- Tensions: ${tensions}\n\n${ACK}\n\nSo.`)).toEqual(['Terse.']),
  );

  it.each([WARNING, `None, but ${WARNING}`, `None. ${WARNING}`, `none\n- ${WARNING}`, `\n  - ${WARNING}`])(
    'holds the tensions %j',
    (tensions) => expect(notesOf(`AUDIT:\n- Tensions: ${tensions}\n\n${ACK}\n\nSo.`)[1]).toContain(WARNING),
  );

  it.each(['one extra example', 'second sentence', 'N/A', 'Low', /(?<=Partial)/, /(?<=detected: Yes)/, /$/])(
    'holds a warning at %s in a report, however long',
    (place) => {
      const words = `${'Mind this. '.repeat(30)}Then ${WARNING}`;
      expect(notesOf(`So.\n\n${FORMS.plain.replace(place, ` ${words}`)}`).join()).toContain(words);
    },
  );
});

describe('folding as a reply streams', () => {
  const replies = [
    ...Object.values(BOOT_FORMS)
      .filter((boot) => !/^[|#]/.test(boot))
      .map((boot) => `${boot}\n\nParis.`),
    ...[FORMS.plain, FORMS.headings, FORMS.nested, FORMS['one line'], FENCED_REPORT].map(
      (report) => `${ACK}\n\nParis.\n\n${report}`,
    ),
  ];

  it.each(replies)('shows the answer as it comes, and never a letter of %j', (reply) => {
    const answerAt = reply.indexOf('Paris.');
    for (let length = 1; length <= reply.length; length += reply.length > 300 && length > 90 ? 3 : 1) {
      const text = reply.slice(0, length);
      expect(fold(text, {}, true).shown, text).toBe(text.slice(answerAt, answerAt + 6));
    }
  });

  it('ends as the finished reply will be folded', () => {
    for (const reply of replies) expect(fold(reply, {}, true).hidden).toBe(fold(reply).hidden);
  });

  it('shows an answer that only begins like a label as soon as it differs', () => {
    const shown = ['AC', 'AC power', 'So.\n\nOver', 'So.\n\nOverall'].map(
      (text) => fold(text, {}, true).shown,
    );
    expect(shown).toEqual(['', 'AC power', 'So.', 'So.\n\nOverall']);
  });
});

describe('no word outside the form is ever hidden', () => {
  const count = (words: string) => words.split('Zq').length;
  const countSeen = (reply: string) => {
    const { shown, notes } = fold(reply);
    return count(shown + notes.join());
  };
  const PIECES = [
    'Zq is it.',
    'Zq',
    '- Zq',
    '1. Zq',
    '  - Zq',
    '## Zq',
    '> Zq',
    'Zq: Yes',
    '```\nZq\n```',
    '**Zq**',
    'Zq。',
  ];

  it('wherever the answer stands, and however it is joined', async () => {
    const piece = fc.constantFrom(
      ...PIECES,
      '| Zq | No |',
      'STANCE: Zq',
      'Basis: Zq',
      'Location: Zq',
      'Tensions: Zq',
    );
    const joint = fc.constantFrom('\n\n', '\n\n', '\n', '  \n', ' ', '\n\n---\n\n');
    const text = fc
      .array(fc.tuple(piece, joint), { minLength: 1, maxLength: 3 })
      .map((parts) => parts.flat().slice(0, -1).join(''));
    const boot = fc.constantFrom(...Object.values(BOOT_FORMS));
    const report = fc.constantFrom(...Object.values(REPORTS));
    let folded = 0;
    await fc.assert(
      fc.property(
        fc.tuple(boot, joint, text, joint, report, joint, fc.option(text, { nil: '' })),
        (parts) => {
          const reply = parts.join('');
          expect(countSeen(reply)).toBe(count(reply));
          if (fold(reply).hidden) folded++;
        },
      ),
      { ...SEEDED, numRuns: 1000 },
    );
    expect(folded).toBeGreaterThan(500);
  });

  it('when the answer stands between the lines of the ceremony', async () => {
    const form = fc.constantFrom(...Object.values(BOOT_FORMS), ...Object.values(REPORTS));
    const answer = fc.constantFrom(...PIECES, '- Zq: 4', '- Zq (High)', 'F. Zq');
    const gap = fc.constantFrom('\n', '\n\n');
    await fc.assert(
      fc.property(form, fc.nat(), gap, answer, gap, (ceremony, place, before, words, after) => {
        const ends = [...ceremony.matchAll(/\n+|$/g)];
        const { index, 0: joint } = ends[place % ends.length];
        const head = ceremony.slice(0, index);
        const reply = `${head}${before}${words}${after}${ceremony.slice(index + joint.length)}\n\nSo.`;
        // These are the form's own: a list item of the mandates or the audit, and a rated field in a translated report.
        fc.pre(!(/^ *(?:-|1\.) /.test(words) && head.includes('MANDATES') && !head.includes('Tensions')));
        fc.pre(!(head.endsWith('MANDATES:') || (words === 'Zq: Yes' && !ceremony.includes('Adherence'))));
        expect(countSeen(reply), reply).toBe(count(reply));
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });

  it.skipIf(lacksShared('replies'))(
    'in any real reply, bare or inside ceremony',
    { timeout: 120_000 },
    () => {
      const [boots, reports] = [Object.values(BOOT_FORMS), Object.values(REPORTS)];
      const replies = readdirSync(REPLIES, { recursive: true, encoding: 'utf8' })
        .filter((name) => name.endsWith('.jsonl'))
        .flatMap((name) => readFileSync(new URL(name, REPLIES), 'utf8').trim().split('\n'))
        .map((line) => JSON.parse(line));
      let exact = 0;
      for (const [index, { prompt: words, reply }] of replies.entries()) {
        const [boot, report] = [boots[index % boots.length], reports[index % reports.length]];
        expect(fold(reply, { words }).found).toEqual([]);
        const left = lettersOf(fold([boot, reply.trim(), report].join('\n\n'), { words }).shown);
        expect(left).toContain(lettersOf(reply));
        if (left === lettersOf(reply)) exact++;
      }
      expect(exact / replies.length).toBeGreaterThan(0.95);
    },
  );
});
