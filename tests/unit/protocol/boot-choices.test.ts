import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_TEXT } from '@/lib/protocol/built-in-text';
import {
  applyAction,
  applyMessage,
  BOOT_CHOICES,
  createRecord,
  leaveIfUnbooted,
  undoUnanswered,
  withInstructions,
} from '@/lib/protocol/chat-state';
import { summarize } from '@/lib/protocol/chat-status';
import { instructionText } from '@/lib/protocol/instruction-texts';
import { hashMessage } from '@/lib/protocol/message-hash';
import { BUILT_IN_MODES } from '@/lib/protocol/modes';
import { bootPhase, planPrefix } from '@/lib/protocol/plan';
import { formatPrefix, splitBubble, splitMessage } from '@/lib/protocol/prefix';
import { withProjectStart } from '@/lib/protocol/project-start';
import { reconcile } from '@/lib/protocol/reconcile';
import { parseSettings } from '@/lib/shared/storage/settings';
import { setupFrom, siteChoice } from '@/lib/shared/storage/setup';
import { readFront } from '@/lib/tab/draft/own-prefix';
import { ALL_RULES, DRAFTS, MODE_RULES, REPORT } from './sis-rules';

const { full, lean, rules } = BUILT_IN_TEXT;
const BEHAVIOR = 'never flatter, praise';
const ABOUT_MODES = 'One at a time: it lasts';
const count = (text, words) => text.split(words).length - 1;

/** A chat as the tab keeps it, under settings whose choice a test may change. */
function chatUnder(choice, settings = {}, intent = 'boot') {
  const parsed = parseSettings(settings);
  const chat = {
    choice,
    record: createRecord(intent),
    messages: [],
    setup: () => setupFrom(parsed, chat.choice),
    phase: () => bootPhase(chat.record, chat.setup()),
    plan: (words = 'Next') => planPrefix(chat.record, words, chat.setup()),
    act(action) {
      chat.record = applyAction(withInstructions(chat.record, chat.choice), action);
    },
    /** Corrects the record by a page that shows these messages, each with a reply. */
    see(messages, evidence = {}) {
      const run = messages.map((message) => ({ message, readReply: () => 'An answer' }));
      const next = reconcile(chat.record, { run, isFinished: true, ...evidence }, chat.setup().vocabulary);
      chat.record = leaveIfUnbooted(chat.record, next, true, chat.choice);
      chat.messages = messages;
    },
    send(words, { fails = false } = {}) {
      const message = [formatPrefix(chat.plan(words)), words].filter(Boolean).join('\n\n');
      const next = applyMessage(withInstructions(chat.record, chat.choice), message, chat.setup().vocabulary);
      chat.record = leaveIfUnbooted(chat.record, next, true, chat.choice);
      if (fails) chat.record = undoUnanswered(chat.record);
      else chat.see([...chat.messages, message]);
      return message;
    },
  };
  return chat;
}

it('follows the site’s choice, and otherwise the size that version 0.2 stored', () => {
  const settings = parseSettings({ bootSize: 'lean', siteBoot: { claude: 'rules', chatgpt: 'nonsense' } });
  expect(['claude', 'chatgpt'].map((site) => siteChoice(settings, site))).toEqual(['rules', 'lean']);
  expect(siteChoice(parseSettings({ siteBoot: 7 }), 'claude')).toBe('full');
});

it('gives each rule once and before it is needed, whatever is picked, fails or is chosen meanwhile', async () => {
  const actions = [
    ...BUILT_IN_MODES.map((mode) => ({ type: 'pick-mode', mode })),
    ...[true, false].map((on) => ({ type: 'pick-overlay', on })),
    { type: 'boot' },
  ];
  const step = fc.record({
    action: fc.option(fc.constantFrom(...actions), { freq: 2 }),
    choice: fc.option(fc.constantFrom(...BOOT_CHOICES), { freq: 2 }),
    draft: fc.constantFrom(...DRAFTS),
    failsFirst: fc.boolean(),
  });
  const property = fc.property(
    fc.constantFrom(...BOOT_CHOICES),
    fc.array(step, { maxLength: 8 }),
    (first, steps) => {
      const chat = chatUnder(first);
      let [mode, overlay, sinceBoot] = ['Default', false, ''];
      const needed = new Set();
      for (const [index, { action, choice, draft, failsFirst }] of steps.entries()) {
        if (action) chat.act(action);
        chat.choice = choice ?? chat.choice;
        if (failsFirst) chat.send(draft.words, { fails: true });
        const message = chat.send(draft.words);
        expect(splitMessage(message).words).toBe(draft.words);

        const isBoot = message.includes('SIS protocol begins');
        expect(isBoot).toBe(action?.type === 'boot' || (index === 0 && chat.choice !== 'instructions'));
        if (isBoot) {
          sinceBoot = '';
          needed.clear();
        }
        sinceBoot += message;
        mode = draft.mode ?? action?.mode ?? mode;
        overlay = draft.overlay ?? action?.on ?? overlay;
        if (mode !== 'Default' || draft.mode || sinceBoot.includes('# Bootloader')) needed.add(ABOUT_MODES);
        for (const rule of [...MODE_RULES[mode], ...(overlay ? [REPORT] : []), ...draft.rules])
          needed.add(rule);
        const given = [...ALL_RULES, ABOUT_MODES].map((rule) => [rule, count(sinceBoot, rule)]);
        expect(given).toEqual(
          given.map(([rule]) => [rule, needed.has(rule) || sinceBoot.includes(full) ? 1 : 0]),
        );
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 120 });
});

describe('Rules only', () => {
  it('sends Behavior and Feedback in at most 3,000 characters, and no cycle then or later', () => {
    const chat = chatUnder('rules');
    const words = 'A long question. '.repeat(20);
    const message = chat.send(words);
    expect(message.length - words.length).toBeLessThanOrEqual(3000);
    expect(message.match(/^# .*/gm)).toEqual(['# Module Behavior', '# Module Feedback']);
    expect(message).not.toMatch(/Bootloader|Cycle|ACK/);
    expect([chat.phase(), chat.send('Two'), summarize(chat.record, chat.setup()).cycles]).toEqual([
      'rules',
      'Two',
      [],
    ]);
  });

  it('sends an own protocol with no cycle, and none of the built-in parts', () => {
    const chat = chatUnder('rules', { ownProtocol: 'Be terse.' });
    expect(chat.plan('Hi')).toEqual({ topic: 'Hi', protocol: 'Be terse.' });
    chat.send('Hi');
    expect([chat.phase(), chat.plan('Mode: Code\nGo')]).toEqual(['rules', {}]);
  });

  it('sends the rules again once an edit has taken them out of the first message', () => {
    const chat = chatUnder('rules');
    chat.see(['Hi'], { edited: hashMessage(chat.send('Hi')) });
    expect([chat.phase(), chat.plan().protocol]).toEqual(['not-booted', rules]);
  });

  it.each([rules, 'Be terse.\n'.repeat(300)])(
    'is read back whatever words follow: text %#',
    async (protocol) => {
      const quoted = formatPrefix({ protocol: 'Theirs', cycle: 1 });
      const pieces = ['a', ' ', '\n', 'Mode: Code', 'SIS protocol ends', 'Bootloader: ', `\n${quoted}\n`];
      const text = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
      const more = fc.constantFrom({}, { mode: 'Code' }, { module: 'A part', overlay: true });
      await fc.assert(
        fc.property(more, text, (parts, words) => {
          const prefix = { protocol, ...parts };
          const front = `${formatPrefix(prefix)}\n\n`;
          expect(splitBubble(front + words)).toEqual({ prefix, words, wordsStart: front.length });
        }),
        { seed: 1, numRuns: 150 },
      );
    },
  );

  it('is read from a bubble that is escaped, or that holds only a file', () => {
    const front = formatPrefix({ protocol: rules });
    const escaped = `${front}\n\nHi`.replace(/[#.-]/g, '\\$&').replaceAll('\n', '\\\n');
    expect([escaped, front].map(splitBubble).map(({ prefix, words }) => [prefix.cycle, words])).toEqual([
      [undefined, 'Hi'],
      [undefined, ''],
    ]);
  });

  it('is taken out of a draft only as we would have written it', () => {
    const setup = chatUnder('full').setup();
    const kindOf = (front) => {
      const { ownLength, editedLength } = readFront(`${front}\n\nWords`, setup, []);
      return (ownLength && 'ours') || (editedLength && 'changed') || 'words';
    };
    const ours = formatPrefix(chatUnder('rules').plan('Mode: Code\nGo'));
    expect([
      kindOf(ours),
      kindOf(formatPrefix(chatUnder('instructions').plan('Mode: Code\nGo'))),
      kindOf(ours.replace('never flatter', 'rarely flatter')),
      kindOf(formatPrefix({ protocol: full })),
      kindOf(`SIS protocol begins\n${rules}\nSIS protocol ends`),
    ]).toEqual(['ours', 'ours', 'changed', 'changed', 'words']);
  });
});

describe('Already in my instructions', () => {
  it('gives the defaults to a new chat’s first message, and to no older chat', () => {
    const settings = { defaultMode: 'Code', defaultOverlay: true };
    const fresh = chatUnder('instructions', settings);
    expect(fresh.plan()).toMatchObject({ mode: 'Code', overlay: true });
    fresh.send('Mode: Default\nOne');
    expect(fresh.plan()).toEqual({});
    const older = chatUnder('instructions', settings, 'leave');
    older.act({ type: 'pick-overlay', on: false });
    expect([older.phase(), older.plan()]).toEqual(['instructions', {}]);
  });

  it('counts a chat from the phone, and brings the rules of the mode that was typed there', () => {
    const chat = chatUnder('instructions', {}, 'leave');
    chat.see(['Mode: Focus\nFrom the phone']);
    expect(chat.send('One')).toMatch(/^SIS module begins\n# Module Modes\n.*- Focus: .*\n\nOne$/s);
    expect(chat.send('Two')).toBe('Two');
  });

  it('leaves a chat that was only read alone again when the choice changes', () => {
    const chat = chatUnder('instructions', {}, 'leave');
    chat.see(['From the phone']);
    expect(chat.record.trail).toHaveLength(1);
    chat.choice = 'full';
    expect([chat.phase(), chat.plan()]).toEqual(['left-alone', {}]);
  });

  it('reminds from the second message on, and lets a reminder be cancelled in an older chat', () => {
    const fresh = chatUnder('instructions', { reminders: 'always' });
    expect([fresh.send('One'), fresh.send('Two')]).toEqual(['One', expect.stringMatching(/^SIS reminder/)]);
    const older = chatUnder('instructions', { reminders: 'always' }, 'leave');
    older.act({ type: 'remind', text: '' });
    expect([older.send('One'), older.send('Two')]).toEqual(['One', expect.stringMatching(/^SIS reminder/)]);
  });

  it.each([
    [1500, 'digest'],
    [5000, 'core'],
    [8000, 'core'],
    [32_768, 'whole'],
  ])('has a text for a field of %i characters: the %s', (limit, name) => {
    const { size, text } = instructionText(limit);
    expect(size).toBe(name);
    // A form may count a line break as two characters.
    expect(text.replaceAll('\n', '\r\n').length).toBeLessThanOrEqual(limit);
    expect(text).not.toMatch(/Bootloader|ACK/);
    if (size === 'digest') return expect(text).toMatch(/^This is a digest/);
    expect(text).toContain(BEHAVIOR);
    const ours = text.split('\n').filter((line) => !full.split('\n').includes(line));
    expect(ours).toHaveLength(size === 'core' ? 2 : 1);
  });
});

describe.each(BOOT_CHOICES)('under the choice %s', (choice) => {
  it('adds nothing to a skipped chat, and "Boot this chat" runs the three cycles', () => {
    const chat = chatUnder(choice);
    chat.act({ type: 'skip' });
    expect(chat.send('Mode: Code\nOne')).toBe('Mode: Code\nOne');
    chat.act({ type: 'boot' });
    chat.send('Two', { fails: true });
    const prefixes = ['Two', 'Three', 'Four', 'Five'].map((words) => splitMessage(chat.send(words)).prefix);
    expect(prefixes.map(({ cycle }) => cycle)).toEqual([1, 2, 3, undefined]);
    expect(prefixes[0].protocol).toBe(choice === 'lean' ? lean : full);
  });

  it.each(BOOT_CHOICES)('a chat that began under %s is read rightly with no record', (began) => {
    const original = chatUnder(began);
    for (const words of ['One', 'Mode: Code\nTwo']) original.send(words);
    const found = chatUnder(choice, {}, 'leave');
    found.see(original.messages);
    expect(found.record.sent).toEqual(original.record.sent);
    // Nothing in a chat's history shows that the SIS was in the instructions.
    const isUnknowable = began === 'instructions' && choice !== began;
    expect(found.plan('Mode: Focus\nThree')).toEqual(isUnknowable ? {} : original.plan('Mode: Focus\nThree'));
  });

  it('sends a mode’s rules again when an edit has taken them out of the chat', () => {
    const chat = chatUnder(choice);
    const [first, second] = ['One', 'Mode: Code\nTwo'].map((words) => chat.send(words));
    chat.see([first, 'Two, edited'], { edited: hashMessage(second) });
    expect(chat.record.sent.mode).toBe('Default');
    chat.send('Mode: Code\nThree');
    expect(count(chat.messages.join(), MODE_RULES.Code[0])).toBe(1);
  });

  it('a project’s own choice wins', () => {
    const planIn = (boot) => {
      const chat = chatUnder(choice);
      chat.record = withProjectStart(chat.record, { mode: 'Default', overlay: false, skip: false, boot });
      return chat.plan().protocol;
    };
    expect(BOOT_CHOICES.map(planIn)).toEqual([full, lean, rules, undefined]);
  });
});
