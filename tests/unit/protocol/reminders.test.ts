import { describe, expect, it } from 'vitest';
import { askedFor } from '@/lib/protocol/ceremony/asked-for';
import {
  applyAction,
  applyMessage,
  type ChatRecord,
  createRecord,
  undoUnanswered,
} from '@/lib/protocol/chat-state';
import { BUILT_IN_MODES } from '@/lib/protocol/modes';
import { planPrefix, type Setup } from '@/lib/protocol/plan';
import { formatPrefix, splitMessage } from '@/lib/protocol/prefix';
import { STANDING_REMINDER } from '@/lib/protocol/reminder';
import { countWords } from '@/lib/protocol/reply-check/check-reply';
import { FORMS } from './report-forms';

const SETUP: Setup = {
  protocol: 'Rules.',
  builtIn: { full: '', lean: '', parts: {} },
  defaultMode: 'Default',
  defaultOverlay: false,
  remindsAlways: true,
  ownModes: [{ name: 'Legal', rules: '- Cite the statute. Then the case.\nBe brief.' }],
  vocabulary: { modes: [...BUILT_IN_MODES, 'Legal'], templates: [] },
};

const messageFor = (record: ChatRecord, words: string) =>
  `${formatPrefix(planPrefix(record, words, SETUP))}\n\n${words}`.trimStart();
const send = (record: ChatRecord, words: string) =>
  applyMessage(record, messageFor(record, words), SETUP.vocabulary);
const reminderOf = (record: ChatRecord, words = 'Why?') =>
  splitMessage(messageFor(record, words)).prefix.reminder;
const BOOTED = ['a', 'b', 'c'].reduce(send, createRecord('boot'));

describe('a reminder on every message', () => {
  it('waits for the boot, and leaves other chats alone', () => {
    expect(reminderOf(send(createRecord('boot'), 'a'))).toBeUndefined();
    expect(reminderOf(createRecord('leave'))).toBeUndefined();
    expect(reminderOf(applyAction(BOOTED, { type: 'skip' }))).toBeUndefined();
    expect(reminderOf(BOOTED)).toBe(STANDING_REMINDER);
  });

  it('names the point of the mode that the message is sent in, on one line', () => {
    const inCode = send(BOOTED, 'Mode: Code\nGo');
    expect(reminderOf(inCode)).toMatch(/ Code mode: exact code/);
    expect(reminderOf(inCode, 'Mode: Default\nGo')).toBe(STANDING_REMINDER);
    expect(reminderOf(inCode, 'Mode: Legal\nGo')).toBe(`${STANDING_REMINDER} Legal mode: Cite the statute.`);
  });

  it('is cancelled for one message, and stays so if that message fails', () => {
    const cancelled = applyAction(BOOTED, { type: 'remind', text: '' });
    expect(reminderOf(cancelled)).toBeUndefined();
    expect(reminderOf(send(cancelled, 'd'))).toBe(STANDING_REMINDER);
    expect(reminderOf(undoUnanswered(send(cancelled, 'd')))).toBeUndefined();
  });
});

it('expects a report only in the replies that were given while the overlay was on', () => {
  const messages = ['Before', 'Overlay: Report\nOn', 'Still', 'Overlay: Report Exit\nOff', 'After'];
  const record = messages.reduce(send, BOOTED);
  const isDue = (message: string, chat = record) => askedFor(chat, message, SETUP.vocabulary).overlay;
  expect(messages.map((message) => isDue(message))).toEqual([false, true, true, false, false]);
  expect(isDue('Older than the trail', BOOTED)).toBe(false);
});

it('counts the words of the answer alone, also without spaces between them', () => {
  expect(countWords(`ACK CYCLE: 1\nSTANCE: Terse.\n\n- A **B-tree** sorts.\n\n${FORMS.plain}`)).toBe(3);
  expect(countWords('东京有多少人口？')).toBeGreaterThan(2);
});
