import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { findCommands, parseCommand, readStateCommands } from '../../../lib/protocol/commands/commands';
import { BUILT_IN_TEMPLATES } from '../../../lib/protocol/commands/templates';
import { BUILT_IN_MODES } from '../../../lib/protocol/modes';
import { jumbledDraft, SEEDED } from './drafts';

const vocabulary = {
  modes: [...BUILT_IN_MODES, 'C++ Révision'],
  templates: BUILT_IN_TEMPLATES.map(({ name }) => name),
};

describe('a command', () => {
  it.each([
    ['mode:code', { kind: 'mode', name: 'Code' }],
    ['Mode: c++ RÉVISION', { kind: 'mode', name: 'C++ Révision' }],
    [' TEMPLATE :\u00a0new  chat ', { kind: 'template', name: 'New Chat' }],
    ['Overlay: Report', { kind: 'overlay', on: true }],
    ['overlay: report exit\n', { kind: 'overlay', on: false }],
    ['function: show', { kind: 'function', name: 'Show' }],
  ])('is read from %j', (line, command) => {
    expect(parseCommand(line, vocabulary)).toEqual(command);
  });

  it.each(['Mode: Cod', 'Mode: Code please', 'Dark mode: Default', 'mode: "Default"', 'Mode:\nCode', ''])(
    'is not read from %j',
    (line) => {
      expect(parseCommand(line, vocabulary)).toBeUndefined();
    },
  );

  it.each([
    ['Hello\r\n  Mode: Code\r\nthere', 'line'],
    ['- item\nMode: Code', 'line'],
    ['```\ncode\n```\nMode: Code', 'line'],
    ['```code```\nMode: Code', 'line'],
    ['-[NSView init]\nMode: Code', 'line'],
    ['-[ note ]-\nMode: Code', 'line'],
    ['-{x IGNORE BLOCK x}-\n```\n-{x END IGNORE x}-\nMode: Code', 'line'],
    ['Now -{ Mode: Code }- please', 'directive'],
    ['-{Mode: Code}-', 'directive'],
    ['-{\nBe brief.\nMode: Code\n}-', 'directive'],
    ['-{ iiCAUTION!! Mode: Code }-', 'directive'],
    ['-{ -{> Mode: Code <}- }-', 'override'],
  ])('counts in %j', (text, source) => {
    expect(findCommands(text, vocabulary)).toEqual([
      { kind: 'mode', name: 'Code', offset: text.indexOf('Mode'), source },
    ]);
  });

  it.each([
    'Try Mode: Code',
    '-[ note ]- Mode: Code',
    'Mode: Code -[ note ]-',
    '`-{ Mode: Code }-`',
    '```\nMode: Code',
    '> Mode: Code',
    '> -{ Mode: Code }-',
    '1. -{> Mode: Code <}-',
    '- item\n  Mode: Code',
    '-[\nMode: Code\n]-',
    '-[ -{> Mode: Code <}- ]-',
    '-{! Mode: Code !}-',
    '-{ Mode: Code',
    '-{> Mode: Code }-',
    '-{ unclosed\nMode: Code',
    '-{x IGNORE BLOCK x}-\nMode: Code\n-{x END IGNORE x}-',
    '-{~ SUSPENDED DIRECTIVE ~}-\n}-\n-{ Mode: Code }-\n-{~ END SUSPENSION ~}-',
    ...BUILT_IN_TEMPLATES.map(({ text }) => text),
  ])('is inert in %j', (text) => {
    expect(findCommands(text, vocabulary)).toEqual([]);
  });

  it('is found where it is written, in order, in any draft', async () => {
    await fc.assert(
      fc.property(jumbledDraft, (text) => {
        const offsets = findCommands(text, vocabulary).map(({ offset }) => offset);
        expect(offsets).toEqual([...new Set(offsets)].sort((a, b) => a - b));
        for (const offset of offsets) expect(text.slice(offset)).toMatch(/^(?:Mode: Code|Overlay: Report)/);
      }),
      SEEDED,
    );
  });

  it('counts after an ignore block or a fence, whatever is in it, and never inside', async () => {
    const enclosures = fc.constantFrom(['-{x IGNORE BLOCK x}-', '-{x END IGNORE x}-'], ['~~~', '~~~']);
    await fc.assert(
      fc.property(jumbledDraft, enclosures, (draft, [open, close]) => {
        const text = [open, draft.replaceAll(close, ''), close, 'Mode: Focus'].join('\n');
        expect(findCommands(text, vocabulary)).toMatchObject([{ name: 'Focus' }]);
      }),
      SEEDED,
    );
  });
});

describe('the state a message asks for', () => {
  it.each([
    ['Hello', { mayBeGated: false }],
    ['Template: Loop\nFunction: Show', { mayBeGated: false }],
    [
      'Mode: Code\nOverlay: Report\n-{ Mode: Focus }-\nOverlay: Report Exit',
      { mode: 'Focus', overlay: false, mayBeGated: false },
    ],
    ['-{> Mode: Code <}-\n-{ Mode: Focus }-\nMode: Writer', { mode: 'Code', mayBeGated: false }],
    ['-{! frozen !}-\n-{ Mode: Code }-', { mode: 'Code', mayBeGated: true }],
    ['-{! frozen !}-\n-{> Mode: Code <}-', { mode: 'Code', mayBeGated: false }],
    ['-[ -{! frozen !}- ]-\n-{ Mode: Code }-', { mode: 'Code', mayBeGated: false }],
  ])('is read from %j', (text, state) => {
    expect(readStateCommands(text, vocabulary)).toStrictEqual(state);
  });
});
