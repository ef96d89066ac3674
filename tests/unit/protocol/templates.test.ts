import { describe, expect, it } from 'vitest';
import { BUILT_IN_TEMPLATES, firstFieldOffset } from '../../../lib/protocol/commands/templates';

describe('templates', () => {
  it('come in the order of their shortcuts', () => {
    expect(BUILT_IN_TEMPLATES.map(({ name }) => name)).toEqual(['Collect', 'Cheat', 'Loop', 'New Chat']);
  });

  it('put the caret in their first field, or at the end if they have none', () => {
    expect(BUILT_IN_TEMPLATES.map(({ text }) => text.slice(0, firstFieldOffset(text)))).toEqual([
      '<< start collected item >>\nDomain: ',
      BUILT_IN_TEMPLATES[1]?.text,
      'Cycle 1\nInput: ',
      'title: "',
    ]);
  });

  it.each([
    'Bug: known\nSteps: |\nSeen: ',
    'Goal:|\nRisks:',
    'Pros:\n- |\nCons:\n- ',
    'tags: [|]',
    'Goal: |\r\nRisks: ',
    'Explain this.|',
    '|',
  ])("put the caret at the bar in a user's own %j", (marked) => {
    expect(firstFieldOffset(marked.replace('|', ''))).toBe(marked.indexOf('|'));
  });
});
