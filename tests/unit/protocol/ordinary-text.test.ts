import { describe, expect, it } from 'vitest';
import { applyAction, applyMessage, createRecord } from '@/lib/protocol/chat-state';
import { readStateCommands } from '@/lib/protocol/commands/commands';
import { BUILT_IN_MODES } from '@/lib/protocol/modes';
import { reconcile } from '@/lib/protocol/reconcile';
import { isCollect, opensWithCollect } from '@/lib/shared/collected/is-collect';
import { itemsOfCollect } from '@/lib/shared/collected/message-items';

const vocabulary = { modes: BUILT_IN_MODES, templates: [] };

describe('a line that reads as a command', () => {
  const read = (text: string) => readStateCommands(text, vocabulary);

  it.each([
    'server:\n  mode: default',
    'Why does this fail?\n\n    mode: default',
    'Settings:\n\tMode: Default',
    '  mode: default\n  port: 80',
    'name: app\nmode: default',
    'mode: default\nport: 80',
    'name: app\n# the usual\nmode: default',
    'map:\n  overlay: report\n  mode: default',
    'a:\r\n  mode: default\r\n',
  ])('is data in %j', (text) => expect(read(text)).toEqual({ mayBeGated: false }));

  it.each([
    'mode: code',
    '  Mode: Code\nWhy?',
    'Hi\n Mode: Code',
    'mode: code\noverlay: report',
    'Mode: Code\nerror: x is undefined',
    'mode: code\nQuestion: why?',
    'mode: code\n\nport: 80',
    '-{\n  Mode: Code\n}-',
    'Mode: Code\nserver:\n  mode: default',
  ])('counts in %j', (text) => expect(read(text).mode).toBe('Code'));
});

describe('a message that opens with "Function: Collect"', () => {
  it.each([
    ['Function: Collect call the dentist', 'call the dentist'],
    ['function:collect: milk\neggs', 'milk\neggs'],
    ['Function: Collect, please', 'please'],
    ['Function: Collect .env holds the key', '.env holds the key'],
    ['\n Function: Collect \n  indented', '  indented'],
  ])('stores what follows in %j', (message, item) =>
    expect([isCollect(message), itemsOfCollect(message)]).toEqual([true, [item]]),
  );

  it.each([
    'Function: Collectmilk',
    '**Function: Collect**\nmilk',
    '# Function: Collect',
    '\u200bFunction: Collect x',
  ])('is asked about as %j', (message) =>
    expect([isCollect(message), opensWithCollect(message)]).toEqual([false, true]),
  );
});

describe('a chat that was skipped or left alone', () => {
  const report = (on: boolean) => ({ type: 'pick-overlay', on });
  const mode = (name: string) => ({ type: 'pick-mode', mode: name });

  it.each([
    ['Report on and off', [report(true), report(false)], false],
    ['Report off', [report(false)], false],
    ['a mode and back', [mode('Code'), mode('Default')], false],
    [
      'a reminder, cancelled',
      [
        { type: 'remind', text: 'x' },
        { type: 'remind', text: '' },
      ],
      false,
    ],
    ['the active mode', [mode('Default')], true],
    ['a mode, and Report on and off', [mode('Code'), report(true), report(false)], true],
    ['Boot, and Report on and off', [report(true), { type: 'boot' }, report(false)], true],
  ])('after %s', (_, actions, boots) => {
    for (const intent of ['skip', 'leave'] as const)
      expect(actions.reduce(applyAction, createRecord(intent)).intent).toBe(boots ? 'boot' : intent);
  });
});

it.each([[['a', 'c']], [['a', 'c', 'e']], [['c']], [['a', 'Mode: Code', 'd', 'e']]])(
  'a page that shows only %j of what two tabs sent leaves the record whole',
  (shown) => {
    const sent = ['a', 'Mode: Code', 'c', 'd', 'e'];
    const record = sent
      .slice(0, sent.indexOf(shown.at(-1)) + 1)
      .reduce((next, message) => applyMessage(next, message, vocabulary), createRecord('boot'));
    const run = shown.map((message) => ({ message, readReply: () => 'An answer' }));
    const next = reconcile(record, { run, isFinished: true, isWholeTail: true }, vocabulary);
    expect([next.sent.mode, next.trail.length]).toEqual(['Code', record.trail.length]);
  },
);
