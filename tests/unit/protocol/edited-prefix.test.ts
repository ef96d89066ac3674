import { expect, it } from 'vitest';
import { BUILT_IN_TEXT } from '@/lib/protocol/built-in-text';
import { applyMessage, createRecord } from '@/lib/protocol/chat-state';
import { prefixForEdit } from '@/lib/protocol/edited-prefix';
import { BUILT_IN_MODES } from '@/lib/protocol/modes';
import { planPrefix } from '@/lib/protocol/plan';
import { formatPrefix, splitMessage } from '@/lib/protocol/prefix';
import SENT_BY_01 from '../../fixtures/release-0.1/sent-messages.json';
import SENT_BY_02 from '../../fixtures/release-0.2/sent-messages.json';

const SETUP = {
  protocol: BUILT_IN_TEXT.lean,
  builtIn: BUILT_IN_TEXT,
  defaultMode: 'Code',
  defaultOverlay: false,
  ownModes: [{ name: 'Legal', rules: 'Cite the law.' }],
  vocabulary: { modes: [...BUILT_IN_MODES, 'Legal'], templates: [] },
};

/** Sends each of `questions` in a new chat, and edits the one at `index`. */
function edit(questions: string[], index: number, words: string, later = {}) {
  let record = createRecord('boot');
  const messages = questions.map((question) => {
    const message = `${formatPrefix(planPrefix(record, question, SETUP))}\n\n${question}`;
    record = applyMessage(record, message, SETUP.vocabulary);
    return message;
  });
  const before = splitMessage(messages[index]).prefix;
  return { before, after: prefixForEdit(messages[index], words, record, { ...SETUP, ...later }) };
}

it('changes only the topic, whatever has happened in the chat or the settings since', () => {
  const later = { protocol: 'Other rules', defaultMode: 'Writer', defaultOverlay: true };
  const { before, after } = edit(['500 mg?', 'Mode: Focus\nTwo'], 0, '50 mg?', later);
  expect(before).toMatchObject({ topic: '500 mg?', cycle: 1, mode: 'Code' });
  expect(after).toEqual({ ...before, topic: '50 mg?' });
});

it('adds the rules that the new words need, though a message on the old branch had brought them', () => {
  const questions = ['One', 'Two', 'Mode: Writer\nThree', 'Mode: Legal\nFour'];
  expect(edit(questions, 1, 'Mode: Writer\nTwo').after).toEqual({
    cycle: 2,
    module: expect.stringMatching(/^- Writer: /),
  });
  expect(edit(questions, 1, 'Mode: Legal\nTwo').after).toEqual({
    cycle: 2,
    modeRules: 'Cite the law.',
    mode: 'Legal',
  });
  const { before, after } = edit(questions, 2, 'Mode: Writer\nThree again');
  expect(after).toEqual(before);
});

it.each([...SENT_BY_01, ...SENT_BY_02].filter(({ words, text }) => words && words !== text))(
  'keeps what a released version sent: $kind',
  ({ text }) => {
    const { topic: _, ...had } = splitMessage(text).prefix;
    const prefix = prefixForEdit(text, 'New', createRecord('leave'), SETUP);
    expect(splitMessage(`${formatPrefix(prefix)}\n\nNew`)).toMatchObject({ prefix: had, words: 'New' });
  },
);
