import { describe, expect, it } from 'vitest';
import { formatPrefix } from '@/lib/protocol/prefix';
import { defaultActionOf, heldKey } from '@/lib/tab/draft/held-input';
import { ownLength } from '@/lib/tab/draft/own-prefix';

describe('text in a draft is ours to remove', () => {
  const reminder = 'SIS reminder: The SIS still applies: no flattery.\n\n';

  it.each([
    { protocol: 'Rules', topic: 'Birds', cycle: 1 as const },
    { cycle: 2 as const, mode: 'Code' },
  ])('when it is a whole prefix with our markers: %j', (prefix) => {
    const text = `${formatPrefix(prefix)}\n\n`;
    expect(ownLength(`${text}Words`, () => false)).toBe(text.length);
  });

  it.each([{ module: 'More rules' }, { modeRules: 'Be brief', mode: 'Legal' }])(
    'when it is a block that we wrote or that has come back, and not one that was typed: %j',
    (prefix) => {
      const text = `${formatPrefix(prefix)}\n\n`;
      const length = (wasWritten: boolean, hasComeBack: boolean) =>
        ownLength(`${text}Words`, () => wasWritten, hasComeBack);
      expect([length(true, false), length(false, true), length(false, false)]).toEqual([
        text.length,
        text.length,
        0,
      ]);
    },
  );

  it('when it is exactly what we wrote', () => {
    expect(ownLength(`${reminder}Words`, (text) => text === reminder)).toBe(reminder.length);
  });

  it.each([
    'SIS reminder: answer in French\n\n',
    reminder,
    'Topic: birds\n\n',
    'Mode: Code\n\n',
    'Bootloader: Cycle 2\n\n',
    `${formatPrefix({ cycle: 2 })}\n`,
    'SIS protocol begins\nAnd never ends\n\n',
    'SIS protocol begins\nMy own\nSIS protocol ends\nBootloader: Cycle 1\n\n',
  ])('and not when the user typed %j', (typed) => expect(ownLength(`${typed}Words`, () => false)).toBe(0));
});

describe('a key that is pressed during a send', () => {
  const held = (key: string, more = {}) =>
    heldKey({ key, keyCode: key.length === 1 ? key.toUpperCase().charCodeAt(0) : 0, ...more });

  it('is kept as text, AltGr and Shift+Enter included', () => {
    expect([
      held('é'),
      held('@', { ctrlKey: true, altKey: true }),
      held('Enter', { shiftKey: true }),
    ]).toEqual(['é', '@', '\n'].map((text) => ({ text })));
  });

  it.each([
    ['a', { ctrlKey: true }, 'selectAll'],
    ['ф', { ctrlKey: true, keyCode: 65 }, 'selectAll'],
    ['x', { metaKey: true }, 'cut'],
    ['Z', { metaKey: true, shiftKey: true }, 'redo'],
    ['Delete', {}, 'forwardDelete'],
    ['ArrowLeft', { ctrlKey: true, shiftKey: true }, ['extend', 'left', 'word']],
    ['Home', {}, ['move', 'backward', 'lineboundary']],
    ['ArrowDown', { metaKey: true }, ['move', 'forward', 'documentboundary']],
  ])('does later what %s with %j does', (key, modifiers, effect) =>
    expect(defaultActionOf(held(key, modifiers).key)).toEqual(effect),
  );

  it.each([
    ['Tab', {}],
    ['Escape', {}],
    ['k', { ctrlKey: true }],
    ['v', { ctrlKey: true }],
    ['a', { isComposing: true }],
  ])('is left alone when it is %s with %j', (key, more) => expect(held(key, more)).toBeUndefined());
});
