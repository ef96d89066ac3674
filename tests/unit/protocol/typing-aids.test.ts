import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { adviseOn } from '../../../lib/protocol/commands/advice';
import { findCommands, parseCommand } from '../../../lib/protocol/commands/commands';
import { completeCommand } from '../../../lib/protocol/commands/completions';
import { readLocalCommand } from '../../../lib/protocol/commands/local-command';
import { parseModuleLanguage, WRAPPERS } from '../../../lib/protocol/commands/module-language';
import { SYNTAX_SIGNS } from '../../../lib/protocol/commands/syntax-signs';
import { BUILT_IN_TEMPLATES } from '../../../lib/protocol/commands/templates';
import { planWrap } from '../../../lib/protocol/commands/wrap';
import { BUILT_IN_MODES } from '../../../lib/protocol/modes';
import { jumbledDraft, SEEDED } from './drafts';

const vocabulary = {
  modes: [...BUILT_IN_MODES, 'Code Review'],
  templates: [...BUILT_IN_TEMPLATES.map(({ name }) => name), 'Standup'],
};

describe('a local command', () => {
  it.each([
    [' template:new chat\n', { type: 'template', name: 'New Chat' }],
    ['Template: Standup', { type: 'template', name: 'Standup' }],
    ['-{ Function: Show }-', { type: 'show' }],
    ['-{>\nFunction: Show\n<}-', { type: 'show' }],
  ])('is the whole of %j', (message, command) => {
    expect(readLocalCommand(message, vocabulary)).toEqual(command);
  });

  it.each([
    'Mode: Code',
    'Function: Collect',
    'Template: Loop\nfor my essay',
    '- Template: Loop',
    '-[ Template: Loop ]-',
    '-{! Template: Loop !}-',
    '-{> Template: Loop }-',
  ])('is not the whole of %j', (message) => {
    expect(readLocalCommand(message, vocabulary)).toBeUndefined();
  });
});

describe('completions', () => {
  it.each([
    ['function:', ['Function: Show', 'Function: Collect']],
    ['Mode: c', ['Mode: Creative', 'Mode: Code', 'Mode: Code Review']],
    ['Mode: Code ', ['Mode: Code Review']],
    ['Template: ch', ['Template: Cheat', 'Template: New Chat']],
    ['Overlay: ex', ['Overlay: Report Exit']],
  ])('follow %j', (line, commands) => {
    expect(completeCommand(line, vocabulary)).toEqual(commands);
  });

  it.each(['Mode', 'Mode: Code', 'Overlay: Report', 'Function: returns', 'Dark mode:', '  mode:'])(
    'do not follow %j',
    (line) => {
      expect(completeCommand(line, vocabulary)).toEqual([]);
    },
  );
});

describe('a near miss', () => {
  it.each([
    ['Mode: Cod', 'Mode: Code'],
    ['mode: fcous', 'Mode: Focus'],
    ['Mode: Code.', 'Mode: Code'],
    ['Mode: Anti-drif', 'Mode: Antidrift'],
    ['Hello\n-{ Template: Standp }-', 'Template: Standup'],
    ['mode: cod\noverlay: report', 'Mode: Code'],
    ['Overlay: off', 'Overlay: Report Exit'],
  ])('is found in %j', (text, suggestion) => {
    const { nearMiss } = adviseOn(text, vocabulary);
    expect(nearMiss?.suggestion).toBe(suggestion);
    expect(text.startsWith(nearMiss?.typed ?? '?', nearMiss?.offset)).toBe(true);
  });

  it.each([
    'Mode: Code',
    'Mode:',
    'Mode: the most frequent value',
    'Function: returns a list',
    '```\nMode: Cod\n```',
    '-[ Mode: Cod ]-',
    'path: /tmp\nmode: write',
    'mode: node\nport: 80',
    'open({\n  mode: mode\n})',
    ...BUILT_IN_TEMPLATES.map(({ text }) => text),
  ])('is not found in %j', (text) => {
    expect(adviseOn(text, vocabulary).nearMiss).toBeUndefined();
  });

  it('is put right after any one lost letter', async () => {
    await fc.assert(
      fc.property(fc.constantFrom(...vocabulary.modes), fc.nat(), (name, seed) => {
        const at = seed % name.length;
        const line = `Mode: ${name.slice(0, at)}${name.slice(at + 1)}`;
        const suggestion = adviseOn(line, vocabulary).nearMiss?.suggestion ?? '';
        expect(parseCommand(suggestion, vocabulary)).toEqual({ kind: 'mode', name });
      }),
      SEEDED,
    );
  });
});

it('misses no command or problem by looking for signs first', async () => {
  await fc.assert(
    fc.property(jumbledDraft, (text) => {
      if (SYNTAX_SIGNS.test(text)) return;
      expect([...findCommands(text, vocabulary), ...adviseOn(text, vocabulary).problems]).toEqual([]);
    }),
    SEEDED,
  );
});

it('wraps any stretch of prose so that the parser reads it back', async () => {
  const prose = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', ',', '(', ')', '='), minLength: 1 });
  await fc.assert(
    fc.property(prose, fc.nat(), fc.nat(), fc.constantFrom(...WRAPPERS), (draft, a, b, wrapper) => {
      const [from = 0, to = 0] = [a, b].map((n) => n % (draft.length + 1)).sort((x, y) => x - y);
      const { start, end, opener, closer, onOwnLines } = planWrap(draft, from, to, wrapper);
      const parts = [draft.slice(0, start), opener, draft.slice(start, end), closer, draft.slice(end)];
      const text = parts.join(onOwnLines ? '\n' : '');
      const { regions, problems } = parseModuleLanguage(text);
      expect(problems).toEqual([]);
      expect(regions).toMatchObject([{ wrapper: wrapper.name, malformed: false }]);
      expect(text.slice(regions[0]?.payloadStart, regions[0]?.payloadEnd).trim()).toBe(
        draft.slice(from, to).trim(),
      );
    }),
    SEEDED,
  );
});

// Quadratic work on any of these would take minutes, far beyond the runner's limit.
it.each(['-{ ', '-{a ', '}- ', '` ', '\n', ' ', '\u0301\u0316'])('reads a megabyte of %j', (unit) => {
  const text = `Mode: Code\nMode: ${unit.repeat(1e6 / unit.length)}`;
  expect(findCommands(text, vocabulary)).toMatchObject([{ name: 'Code' }]);
});
