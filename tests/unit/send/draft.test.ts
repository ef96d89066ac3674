import { describe, expect, it } from 'vitest';
import { BUILT_IN_TEXT } from '@/lib/protocol/built-in-text';
import { formatPrefix } from '@/lib/protocol/prefix';
import { parseSettings } from '@/lib/shared/storage/settings';
import { setupFrom } from '@/lib/shared/storage/setup';
import { defaultActionOf, heldKey } from '@/lib/tab/draft/held-input';
import { readFront } from '@/lib/tab/draft/own-prefix';

describe('text in front of the words in a draft', () => {
  const setup = setupFrom(parseSettings({ ownModes: [{ name: 'Legal', purpose: '', rules: 'Be brief' }] }));
  const { full, lean, parts } = BUILT_IN_TEXT;
  const first = formatPrefix({ protocol: full, topic: 'Birds', cycle: 1 });
  const second = formatPrefix({ cycle: 2 });
  const reminder = 'SIS reminder: The SIS still applies: no flattery.\n\n';
  const lengths = (front: string, written: string[] = []) =>
    Object.values(readFront(`${front}Words`, setup, written));

  it.each([
    ['the first message’s', `${first}\n\n`],
    ['the same as Shell escapes it', `${first.replace(/[#*-]/g, '\\$&').replaceAll('\n', '\\\n')}\n\n`],
    [
      'a lean one with a module',
      `${formatPrefix({ protocol: lean, cycle: 1, module: parts.overlays, overlay: true })}\n\n`,
    ],
    ['a cycle with a mode', `${second}\nMode: Code\n\n`],
    ['a cycle that has lost its blank line', `${second}\n`],
    ['an own mode’s rules', `${formatPrefix({ modeRules: 'Be brief', mode: 'Legal' })}\n\n`],
  ])('is ours to remove when we would have written it: %s', (_, front) =>
    expect(lengths(front)).toEqual([front.length, 0]),
  );

  it('or when we did write it', () => expect(lengths(reminder, [reminder])).toEqual([reminder.length, 0]));

  it('but for a Mode line that may be the first of the user’s words', () =>
    expect(lengths(`${second}\nMode: Code\n`)).toEqual([second.length + 1, 0]));

  it.each([
    ['a word of a rule', first.replace('narrowly', 'broadly')],
    ['a sign in a rule', first.replace('-{>', '-{<')],
    ['the opening line', first.replace('my language', 'French')],
    ['a module', formatPrefix({ cycle: 2, module: `${parts.overlays}\nRhyme.` })],
    ['an own mode’s rules', formatPrefix({ cycle: 2, modeRules: 'Be long', mode: 'Legal' })],
    ['a reminder', `${second}\n${reminder.trim()}`],
  ])('is asked about when the user has changed %s', (_, front) =>
    expect(lengths(`${front}\n\n`)).toEqual([0, front.length + 2]),
  );

  it.each([
    'SIS reminder: answer in French\n\n',
    reminder,
    'Topic: birds\n\n',
    'Mode: Code\n\n',
    'Bootloader: Cycle 2\n\n',
    'SIS module begins\nMy own\nSIS module ends\n\n',
    'SIS protocol begins\nAnd never ends\n\n',
    'SIS protocol begins\nMy own\nSIS protocol ends\nBootloader: Cycle 1\n\n',
  ])('is part of the words when the user typed %j', (typed) => expect(lengths(typed)).toEqual([0, 0]));
});

describe('a key that is pressed during a send', () => {
  const held = (key: string, more = {}) =>
    heldKey({
      getModifierState: () => 'isAltGraph' in more,
      key,
      keyCode: key.length === 1 ? key.toUpperCase().charCodeAt(0) : 0,
      ...more,
    });

  it('is kept as text, AltGr and Shift+Enter included', () => {
    expect([
      held('é'),
      held('@', { ctrlKey: true, altKey: true, isAltGraph: true }),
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
    ['d', { altKey: true }],
    ['!', { altKey: true, shiftKey: true }],
    ['a', { ctrlKey: true, altKey: true }],
    ['Tab', { ctrlKey: true }],
    ['Enter', {}],
    ['k', { ctrlKey: true }],
    ['v', { ctrlKey: true }],
    ['a', { isComposing: true }],
  ])('is left alone when it is %s with %j', (key, more) => expect(held(key, more)).toBeUndefined());
});
