import { describe, expect, it } from 'vitest';
import {
  applyAction,
  applyMessage,
  type ChatRecord,
  createRecord,
  undoUnanswered,
} from '@/lib/protocol/chat-state';
import { summarize } from '@/lib/protocol/chat-status';
import { hashMessage } from '@/lib/protocol/message-hash';
import { BUILT_IN_MODES } from '@/lib/protocol/modes';
import { bootPhase, planPrefix, type Setup } from '@/lib/protocol/plan';
import { formatPrefix } from '@/lib/protocol/prefix';
import { dropAbandoned, reconcile } from '@/lib/protocol/reconcile';
import { parseChatRecord } from '@/lib/shared/storage/chat-records';

const SETUP: Setup = {
  protocol: 'Rules.\nMode: Writer',
  builtIn: { full: '', lean: '', parts: {} },
  defaultMode: 'Default',
  defaultOverlay: false,
  ownModes: [{ name: 'Legal', rules: 'Cite.' }],
  vocabulary: { modes: [...BUILT_IN_MODES, 'Legal'], templates: [] },
};

function chatOf(...messages: string[]) {
  const chat = { record: createRecord('boot'), sent: [] as string[] };
  for (const words of messages) {
    const prefix = formatPrefix(planPrefix(chat.record, words, SETUP));
    chat.sent.push(prefix ? `${prefix}\n\n${words}` : words);
    chat.record = see(applyMessage(chat.record, chat.sent.at(-1), SETUP.vocabulary), chat.sent);
  }
  return chat;
}

function see(record: ChatRecord, messages: string[], options = {}, reply = 'An answer') {
  const run = messages.map((message) => ({ message, readReply: () => reply }));
  return reconcile(record, { run, isFinished: true, ...options }, SETUP.vocabulary);
}

const pick = (record: ChatRecord, mode: string) => applyAction(record, { type: 'pick-mode', mode });
const BOOTED = chatOf('a', 'b', 'c');

describe('what is due', () => {
  it('ignores commands that the protocol text mentions', () => {
    expect(BOOTED.record.sent.mode).toBe('Default');
    expect(planPrefix(BOOTED.record, 'd', SETUP)).toEqual({});
  });

  it('cancels a pick when the active mode is picked again', () => {
    expect(planPrefix(pick(BOOTED.record, 'Code'), 'd', SETUP)).toEqual({ mode: 'Code' });
    expect(planPrefix(pick(pick(BOOTED.record, 'Code'), 'Default'), 'd', SETUP)).toEqual({});
  });

  it('lets a typed mode replace a picked one', () => {
    const picked = pick(BOOTED.record, 'Code');
    expect(planPrefix(picked, 'mode: focus\nd', SETUP)).toEqual({});
    expect(applyMessage(picked, 'mode: focus\nd', SETUP.vocabulary)).toMatchObject({
      sent: { mode: 'Focus' },
      pending: {},
    });
  });

  it('applies the defaults at the first boot only', () => {
    const setup = { ...SETUP, defaultMode: 'Code', defaultOverlay: true };
    expect(planPrefix(createRecord('boot'), 'a', setup)).toMatchObject({ mode: 'Code', overlay: true });
    expect(planPrefix(applyAction(BOOTED.record, { type: 'boot' }), 'a', setup)).toEqual({
      topic: 'a',
      protocol: SETUP.protocol,
      cycle: 1,
    });
  });

  it('brings an own mode’s rules the first time, and again at a new boot', () => {
    const { record, sent } = chatOf('a', 'b', 'c', 'Mode: Legal\nd', 'Mode: Code\ne', 'Mode: Legal\nf');
    expect(sent.filter((message) => message.includes('Cite.'))).toEqual([sent[3]]);
    expect(planPrefix(applyAction(record, { type: 'boot' }), 'g', SETUP)).toMatchObject({
      modeRules: 'Cite.',
    });
  });

  it('is nothing in a skipped chat, whose boot resumes where it stopped', () => {
    const skipped = applyAction(chatOf('a').record, { type: 'skip' });
    expect(planPrefix(skipped, 'b', SETUP)).toEqual({});
    expect(planPrefix(applyAction(skipped, { type: 'boot' }), 'b', SETUP)).toEqual({ cycle: 2 });
  });

  it('is due again after a send that nothing answered', () => {
    const sent = applyMessage(pick(BOOTED.record, 'Code'), 'Mode: Code\n\nd', SETUP.vocabulary);
    expect(planPrefix(undoUnanswered(sent), 'd', SETUP)).toEqual({ mode: 'Code' });
    expect(undoUnanswered(BOOTED.record)).toEqual(BOOTED.record);
  });
});

describe('correcting a record by the page', () => {
  const { record, sent } = chatOf('a', 'b', 'c', 'Mode: Code\nd', 'ok');

  it('changes nothing for unmounted messages, at either end', () => {
    expect(see(record, sent.slice(-1))).toEqual(record);
    expect(see(record, sent.slice(1, 3))).toEqual(record);
  });

  it('drops a mode whose message was edited away', () => {
    expect(see(record, [sent[2], 'd, edited']).sent).toMatchObject({ cycle: 3, mode: 'Default' });
  });

  it('follows messages from elsewhere, even one that repeats the last', () => {
    expect(see(record, ['ok', 'Mode: Focus', 'ok']).sent.mode).toBe('Focus');
    expect(see(record, ['far', 'later']).sent).toMatchObject({ cycle: 3, mode: 'Code' });
  });

  it('is not booted once the first message is edited to lose the protocol', () => {
    expect(bootPhase(see(record, ['just words'], { edited: hashMessage(sent[0]) }))).toBe('not-booted');
  });

  it('stays booted when a late message is edited with the earlier ones unmounted', () => {
    expect(see(record, ['ok then'], { edited: hashMessage('ok') }).sent).toMatchObject({
      cycle: 3,
      mode: 'Code',
    });
    expect(see(record, ['d'], { edited: hashMessage(sent[3]) }).sent).toMatchObject({
      cycle: 3,
      mode: 'Default',
    });
  });

  it('does not bring back a cancelled pick after a change made elsewhere', () => {
    const cancelled = pick(pick(record, 'Writer'), 'Code');
    expect(planPrefix(see(cancelled, ['ok', 'Mode: Focus']), 'Next', SETUP)).toEqual({});
  });

  it('takes up a chat booted on another device', () => {
    expect(see(createRecord('leave'), sent)).toMatchObject({
      intent: 'boot',
      sent: { cycle: 3, mode: 'Code' },
    });
  });

  it('ends the chat at an earlier reply that was tried again', () => {
    expect(see(record, sent.slice(0, 3), { isWholeTail: true }).sent).toMatchObject({
      cycle: 3,
      mode: 'Default',
    });
    expect(dropAbandoned(record, [{ message: sent[0] }]).sent.cycle).toBe(1);
    expect(dropAbandoned(record, [{ message: sent[0] }, { message: 'unknown' }])).toEqual(record);
  });

  it.each([
    ['确认周期：1\n立场：简洁。\n\n七天。', true],
    ['CICLO DE ACUSE: 1\nPOSTURA: Breve.\n\nSiete.', true],
    ['Seven days.', false],
  ])('takes an ACK for read, or not, when its reply becomes %j', (reply, acknowledged) => {
    const { record, sent } = chatOf('a');
    const read = see(record, sent, {}, 'ACK CYCLE: 1\nSTANCE: Terse.\n\nSeven.');
    expect(see(read, sent, {}, reply).replies[1]?.acknowledged).toBe(acknowledged);
  });

  it('is not moved by a translation, whole or partial, marked or not', () => {
    const reword = (text: string) => text.replace(/\p{L}+/gu, '$&o');
    for (let kept = 0; kept < sent.length; kept++) {
      const shown = sent.map((message, index) => (index < kept ? message : reword(message)));
      expect(see(record, shown, { isWholeTail: true }), `${kept} untranslated`).toEqual(record);
    }
    const run = [{ message: sent[2] }, { message: 'Modo', isTranslated: true }].map((bubble) => ({
      ...bubble,
      readReply: () => 'Sí',
    }));
    expect(reconcile(record, { run, isFinished: true }, SETUP.vocabulary)).toEqual(record);
  });

  it('knows a cut bubble wherever the cut falls, and reads its ACK', () => {
    const message = `${formatPrefix({ topic: 'Long', protocol: 'A rule.\n'.repeat(400), cycle: 1, mode: 'Code' })}\n\n${'word '.repeat(50)}`;
    const first = applyMessage(createRecord('boot'), message, SETUP.vocabulary);
    for (let cut = message.length - 400; cut < message.length; cut += 7) {
      const run = [{ message: message.slice(0, cut), isCut: true, readReply: () => 'ACK CYCLE: 1' }];
      expect(reconcile(first, { run, isFinished: true }, SETUP.vocabulary), `cut at ${cut}`).toMatchObject({
        sent: { cycle: 1, mode: 'Code' },
        replies: { 1: { acknowledged: true } },
        trail: { length: 1 },
      });
    }
  });

  it('misses no ACK after an image, and sends no further cycle after a refusal', () => {
    const first = applyMessage(createRecord('boot'), sent[0], SETUP.vocabulary);
    expect(summarize(see(first, [sent[0]], {}, ''), SETUP).cycles[0].state).toBe('sent');
    const declined = see(first, [sent[0]], {}, 'I won’t adopt this protocol. Paris.');
    expect([bootPhase(declined), planPrefix(declined, 'b', SETUP)]).toEqual(['declined', {}]);
    expect(planPrefix(applyAction(declined, { type: 'boot' }), 'b', SETUP).cycle).toBe(1);
  });

  it('calls an ACK missing only once the reply has finished', () => {
    const first = applyMessage(createRecord('boot'), sent[0], SETUP.vocabulary);
    const stateAfter = (isFinished: boolean, reply: string) =>
      summarize(see(first, [sent[0]], { isFinished }, reply), SETUP).cycles[0].state;
    expect([stateAfter(false, 'AC'), stateAfter(true, 'No.'), stateAfter(false, 'ACK CYCLE: 1')]).toEqual([
      'sent',
      'missing',
      'acknowledged',
    ]);
  });
});

it('goes on with a record as version 0.1.0 stored it', () => {
  const sent = { cycle: 2, mode: 'Code', overlay: true, mayBeGated: false, knownModes: [] };
  const stored = {
    intent: 'boot',
    told: sent,
    pending: { mode: 'Focus' },
    replies: { 1: { acknowledged: true, stance: 'Terse', partial: false, mandates: [] } },
    trail: [{ print: '1x2y3z', before: { ...sent, cycle: 1 } }],
  };
  expect(planPrefix(parseChatRecord(stored), 'next', SETUP)).toEqual({ cycle: 3, mode: 'Focus' });
  expect(parseChatRecord({ intent: 'boot' })).toBeUndefined();
});

it('does not take an answer about the user’s own protocol or framework for a refusal', () => {
  const phaseAfter = (words: string, reply: string) => {
    const { record, sent } = chatOf(words);
    return bootPhase(see(record, sent, {}, reply));
  };
  expect(phaseAfter('Fetch it by the FTP protocol', 'I can’t use the FTP protocol.')).toBe('booting');
  expect(phaseAfter('Test my Framework', 'I cannot run your framework here.')).toBe('booting');
  expect(phaseAfter('Test my framework', 'I won’t adopt this protocol.')).toBe('declined');
});
