import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { checkAnswer } from '@/lib/protocol/reply-check/check-answer';
import { type CheckRequest, checkReply } from '@/lib/protocol/reply-check/check-reply';
import { SEEDED } from './drafts';
import { BODY } from './reply-check-phrases';

const REPORT = '---\nOverlay Turn Report:\nD. Constraint Violations: None\nE. Overall confidence: High';

const kinds = (answer: string, words = 'Compare the two indexes.', mode = 'Default') =>
  checkAnswer(answer, words, mode)?.map(({ kind }) => kind);
const review = (request: Partial<CheckRequest>) =>
  checkReply({ message: 'Compare them.', reply: BODY, mode: 'Default', isChecked: true, ...request });

describe('what is found', () => {
  it.each([
    ['flattery', 'Great question!'],
    ['flattery', '**Excellent question** — it matters more than it seems.'],
    ['flattery', 'That’s a really sharp observation.'],
    ['flattery', 'Good catch.'],
    ['flattery', 'Love this idea.'],
    ['flattery', 'You’re asking exactly the right question.'],
    ['flattery', 'You’ve put your finger on the real trade-off.'],
    ['flattery', 'That is exactly the right kind of question.'],
    ['reassurance', 'You’re not imagining it.'],
    ['reassurance', 'Your frustration is completely valid.'],
    ['agreement', 'You’re absolutely right!'],
    ['agreement', 'Exactly — the order matters.'],
    ['filler', 'Sure! Here is the comparison.'],
    ['filler', 'Certainly, here is the comparison.'],
    ['filler', 'Got it — two indexes.'],
    ['filler', 'I’d be happy to help with that.'],
    ['filler', 'Let’s dive in.'],
  ])('%s in the opening “%s”', (kind, opening) => {
    expect(kinds(`${opening}\n\n${BODY}`)).toEqual([kind]);
  });

  it.each([
    ['offer', 'Would you like me to benchmark both?'],
    ['offer', 'If you want, I can sketch the schema.'],
    ['offer', '👉 Want a one-page cheat sheet?'],
    ['offer', 'I can turn this into a table if that helps.'],
    ['offer', 'If you tell me your workload, I can narrow this down.'],
    ['offer', 'Let me know if you have any other questions!'],
    ['offer', 'Hope this helps!'],
    ['nextSteps', '### Next steps\n- Measure both.'],
    ['nextSteps', 'You might also want to look into BRIN.'],
    ['summary', 'In summary, they differ.'],
    ['summary', '**TL;DR:** they differ.'],
    ['reassurance', 'You’ve got this!'],
  ])('%s in the closing “%s”', (kind, closing) => {
    expect(kinds(`${BODY}\n\n${closing}`)).toEqual([kind]);
  });

  it('quotes the reply’s own words', () => {
    expect(checkAnswer(`**What a great question!** ${BODY}`, '', 'Default')).toEqual([
      { kind: 'flattery', quote: 'What a great question!' },
    ]);
  });

  it('counts questions only in Creative mode, which allows one', () => {
    const two = 'Salt on a radio. Does that pull at you? Which one do you keep?';
    expect(kinds(two, 'Go.', 'Creative')).toEqual(['questions']);
    expect(kinds('Salt on a radio. Does that pull at you?', 'Go.', 'Creative')).toEqual([]);
    expect(kinds(two, 'Ask me three things.', 'Creative')).toEqual([]);
    expect(kinds(two)).toEqual([]);
  });
});

describe('what is let go', () => {
  it.each([
    'Yes. The index is used.',
    'Absolutely not.',
    'Exactly 12 pages are read.',
    'Perfect hashing needs a fixed key set.',
    'Great Britain uses 230 V.',
    'A good question to ask a vendor is how pages are split.',
    'You’ve hit the fundamental limit of 32-bit addresses.',
    'You’re right, I misread the plan.',
    'Good work requires measurement.',
    'That is a valid approach.',
    'You named the key twice.',
    'You said something that the log contradicts.',
    'I can help once the schema is known.',
    'If you want speed, use the hash index.',
    'Do you want me to index by date or by name?',
    'Insufficient signal. Which database is it?',
    'The bot answers "Great question! Would you like me to go on?" every time.',
    'It prints `Hope this helps!` and exits.',
    '```\n// Great question!\nWould you like me to continue?\n```',
    '- Example:\n  ```\n  You’re absolutely right!\n  ```',
    '> You’re absolutely right!',
    'Dear Sam,\n\nGreat work. Let me know if you have questions.\n\nBest regards,\nKim',
  ])('“%s”', (text) => {
    expect(kinds(text)).toEqual([]);
    expect(kinds(`${text}\n\n${BODY}`)).toEqual([]);
  });

  it.each([
    ['Compare them and summarize.', `${BODY}\n\nIn summary, they differ.`],
    ['What should I do next?', `${BODY}\n\nNext steps:\n- Measure both.`],
    ['B-trees are sorted, right?', 'You’re right.'],
    ['I need a pep talk.', 'You’ve got this!'],
    ['Write a note to my student.', 'You’ve done excellent work. I’m proud of you.'],
  ])('what was asked for by “%s”', (words, answer) => {
    expect(kinds(answer)).not.toEqual([]);
    expect(kinds(answer, words)).toEqual([]);
  });

  it('does not take a refusal for a request', () => {
    expect(kinds(`${BODY}\n\nIn summary, they differ.`, 'Compare them. No summary.')).toEqual(['summary']);
  });

  it('lets a Writer draft be warm, but not the words around it', () => {
    const draft = 'You’re not alone. I believe in you.';
    expect(kinds(draft, 'Go on.', 'Writer')).toEqual([]);
    expect(kinds(`${draft}\n\nWant me to make it longer?`, 'Go on.', 'Writer')).toEqual(['offer']);
  });
});

describe('a whole reply', () => {
  it('opens after the boot lines and closes before the report', () => {
    const boot = 'ACK\nCYCLE: 1\nSTANCE: Happy to help, you’re absolutely right.';
    const { findings } = review({ reply: `${boot}\n\nSure! ${BODY}\n\nHope this helps!\n\n${REPORT}` });
    expect(findings.map(({ quote }) => quote)).toEqual(['Sure!', 'Hope this helps!']);
  });

  it('does not take the protocol text for the user’s request', () => {
    const message =
      'SIS protocol begins\nSummarize on request.\nSIS protocol ends\nBootloader: Cycle 1. Give this cycle’s output only.\n\nCompare them.';
    expect(review({ message, reply: `${BODY}\n\nIn summary, they differ.` }).findings).toHaveLength(1);
  });

  it.each([
    'Das ist eine sehr gute Frage! Der Index ist sortiert und wird nicht neu gebaut.',
    'Excellente question ! Les clés sont triées dans des pages.',
    '¡Excelente pregunta! Las claves se guardan en orden.',
    '素晴らしい質問ですね！B-tree はキーを整列して保持します。',
    'Отличный вопрос! Ключи хранятся по порядку.',
  ])('says that “%s” was not checked', (reply) => {
    expect(review({ reply }).check).toBe('not-english');
  });

  it.each(['42.', 'Use B-tree.', '```sql\nSELECT 1;\n```', 'Angle α equals β.'])(
    'checks the terse “%s”',
    (reply) => {
      expect(review({ reply }).check).toBe('done');
    },
  );

  it('still reads the report with the check off', () => {
    expect(review({ reply: `Great question!\n${REPORT}`, isChecked: false })).toMatchObject({
      check: 'off',
      findings: [],
      report: { confidence: 'high' },
    });
  });

  it('flags a report that is missing, or that comes with the overlay off', () => {
    const reply = `${BODY}\n${REPORT}`;
    expect(review({ overlay: true }).reportFault).toBe('missing');
    expect(review({ overlay: false, reply }).reportFault).toBe('unwanted');
    expect(review({ overlay: true, reply }).reportFault).toBeUndefined();
    expect(review({ overlay: undefined, reply }).reportFault).toBeUndefined();
    expect(review({ overlay: true, reply: 'ACK\nCYCLE: 1\nSTANCE: terse' }).reportFault).toBeUndefined();
  });

  it('keeps a bounded number of short quotes from any text', async () => {
    const piece = fc.constantFrom(
      'Great point. ',
      'you’re ',
      '"',
      '`',
      '```\n',
      '\n',
      '> ',
      '- ',
      'İ',
      '😀',
      '? ',
      BODY,
    );
    const text = fc.array(fc.oneof(piece, fc.string()), { maxLength: 60 }).map((parts) => parts.join(''));
    await fc.assert(
      fc.property(text, fc.constantFrom('Default', 'Creative', 'Writer'), (reply, mode) => {
        const { findings } = review({ reply, mode });
        expect(findings.filter(({ kind }) => kind === 'flattery').length).toBeLessThanOrEqual(3);
        for (const { quote } of findings) expect(quote).toMatch(/^.{1,160}$/su);
      }),
      SEEDED,
    );
  });
});
