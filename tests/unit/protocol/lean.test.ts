import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { BUILT_IN_TEXT } from '@/lib/protocol/built-in-text';
import { applyAction, applyMessage, createRecord, undoUnanswered } from '@/lib/protocol/chat-state';
import { LEAN_NOTE } from '@/lib/protocol/lean';
import { BUILT_IN_MODES } from '@/lib/protocol/modes';
import { canBeLeaner, planPrefix, type Setup } from '@/lib/protocol/plan';
import { formatPrefix, splitMessage } from '@/lib/protocol/prefix';
import { ALL_RULES, DRAFTS, MODE_RULES, REPORT } from './sis-rules';

const { full, lean, parts } = BUILT_IN_TEXT;
const SETUP: Setup = {
  protocol: lean,
  builtIn: BUILT_IN_TEXT,
  defaultMode: 'Default',
  defaultOverlay: false,
  ownModes: [],
  vocabulary: { modes: BUILT_IN_MODES, templates: ['Collect', 'Cheat', 'Loop', 'New Chat'] },
};
const linesOf = (text: string) => text.split('\n').sort();

it('is at most 5,000 characters, and with its parts has every line of the full text once', () => {
  expect(lean.length).toBeLessThanOrEqual(5000);
  expect(linesOf([lean.replace(`\n${LEAN_NOTE}`, ''), ...Object.values(parts)].join('\n'))).toEqual(
    linesOf(full),
  );
});

it('gives the assistant each rule that it needs, once, and not before', async () => {
  const step = fc.record({
    action: fc.option(
      fc.constantFrom(
        ...BUILT_IN_MODES.map((mode) => ({ type: 'pick-mode', mode })),
        { type: 'pick-overlay', on: true },
        { type: 'pick-overlay', on: false },
        { type: 'boot' },
      ),
      { freq: 2 },
    ),
    draft: fc.constantFrom(...DRAFTS),
    failsFirst: fc.boolean(),
  });
  await fc.assert(
    fc.property(fc.array(step, { maxLength: 14 }), (steps) => {
      let record = createRecord('boot');
      let [mode, overlay, sinceBoot] = ['Default', false, ''];
      const needed = new Set<string>();
      for (const { action, draft, failsFirst } of steps) {
        if (action) record = applyAction(record, action);
        const compose = () =>
          [formatPrefix(planPrefix(record, draft.words, SETUP)), draft.words].filter(Boolean).join('\n\n');
        if (failsFirst) record = undoUnanswered(applyMessage(record, compose(), SETUP.vocabulary));
        const message = compose();
        record = applyMessage(record, message, SETUP.vocabulary);
        expect(splitMessage(message).words).toBe(draft.words);

        if (message.includes('SIS protocol begins')) {
          sinceBoot = '';
          needed.clear();
        }
        sinceBoot += message;
        mode = draft.mode ?? action?.mode ?? mode;
        overlay = draft.overlay ?? action?.on ?? overlay;
        for (const rule of [...MODE_RULES[mode], ...(overlay ? [REPORT] : []), ...draft.rules])
          needed.add(rule);
        for (const rule of ALL_RULES)
          expect(sinceBoot.split(rule).length - 1, rule).toBe(needed.has(rule) ? 1 : 0);
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

it('follows the size that a chat booted with, whatever the setting is now', () => {
  const fullSetup = { ...SETUP, protocol: full };
  const bootedWith = (protocol: string) =>
    applyMessage(createRecord('boot'), `${formatPrefix({ protocol, cycle: 1 })}\n\nHi`, SETUP.vocabulary);
  expect(planPrefix(bootedWith(full), 'Mode: Code\nGo', SETUP).module).toBeUndefined();
  expect(planPrefix(bootedWith(lean), 'Mode: Code\nGo', fullSetup).module).toContain('- Code: ');
});

it('stands in for the full text in one chat, and never for the user’s own', () => {
  const asked = applyAction(createRecord('boot'), { type: 'use-lean-text' });
  expect(planPrefix(asked, 'Hi', { ...SETUP, protocol: full }).protocol).toBe(lean);
  expect(planPrefix(asked, 'Hi', { ...SETUP, protocol: 'Mine' }).protocol).toBe('Mine');
  expect(
    [full, lean, 'Mine'].map((protocol) => canBeLeaner(createRecord('boot'), { ...SETUP, protocol })),
  ).toEqual([true, false, false]);
});
