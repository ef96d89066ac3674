import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { followEdit } from '../../../lib/protocol/commands/follow-edit';
import { fillTemplate, type Span } from '../../../lib/protocol/commands/template-fields';
import { BUILT_IN_TEMPLATES } from '../../../lib/protocol/commands/templates';

const NOW = new Date(2027, 0, 2, 0, 5);
const SEEDED = { seed: 7, numRuns: 300 };
const fill = (text: string, hasFields = true, selection = '') =>
  fillTemplate({ text, hasFields }, selection, NOW);

/** The text with each span between ‹ and ›. */
function show(text: string, spans: (Span | undefined)[]) {
  return spans
    .filter((span) => span !== undefined)
    .reduceRight((rest, [a, b]) => `${rest.slice(0, a)}‹${rest.slice(a, b)}›${rest.slice(b)}`, text);
}

describe('templates', () => {
  it('come in the order of their shortcuts', () => {
    expect(BUILT_IN_TEMPLATES.map(({ name }) => name)).toEqual(['Collect', 'Cheat', 'Loop', 'New Chat']);
  });

  it('put the caret in their first field, or at the end if they have none', () => {
    expect(BUILT_IN_TEMPLATES.map(({ text }) => text.slice(0, fill(text, false).first[0]))).toEqual([
      '<< start collected item >>\nDomain: ',
      BUILT_IN_TEMPLATES[1]?.text,
      'Cycle 1\nInput: ',
      'title: "',
    ]);
  });

  it('have a field wherever a value is missing', () => {
    expect(BUILT_IN_TEMPLATES.map(({ text }) => fill(text, false).fields.length)).toEqual([4, 0, 11, 7]);
  });

  it.each([
    'Bug: known\nSteps: |\nSeen: ',
    'Goal:|\nRisks:',
    'Goal:\nRisks: |',
    'Pros:\n- |\nCons:\n- ',
    'tags: [|]',
    'Goal: |\r\nRisks: ',
    'Explain this.|',
    '|',
  ])("put the caret at the bar in a user's own %j", (marked) => {
    const at = marked.indexOf('|');
    expect(fill(marked.replace('|', ''), false).first).toEqual([at, at]);
  });

  it.each([
    ['Dear {{first name}}, {{ tone : very formal }}', 'Dear ‹first name›, ‹very formal›'],
    ['{{名前}} {{اسم:علي}} {{🙂}}', '‹名前› ‹علي› ‹🙂›'],
    ['{{link:https://a.example/{id}/x}}', '‹https://a.example/{id}/x›'],
    ['Title: {{title:}}\nNotes: ', 'Title: ‹›\nNotes: ‹›'],
    ['{{a:Label: }}\n{{b:- }}', '‹Label:›\n‹-›'],
    ['{{date}} {{ Time }} {{date:tomorrow}}', '2027-01-02 00:05 ‹tomorrow›'],
    ['{{constructor}} {{a:$&}}', '‹constructor› ‹$&›'],
    ['Explain:\n{{selection}}', 'Explain:\n‹›'],
    ['\\{{a}} C:\\\\{{folder}} \\\\server', '{{a}} C:\\‹folder› \\\\server'],
    ['{{}} {{ }} {{"a": 1}} {{open\n}} {{{a}}}', '{{}} {{ }} {{"a": 1}} {{open\n}} {‹a›}'],
    ['Title: \r\nBody:', 'Title: ‹›\nBody:‹›'],
  ])('fill in %j', (source, expected) => {
    const { text, fields } = fill(source);
    expect(show(text, fields)).toBe(expected);
  });

  const awkward = fc.string({
    unit: fc.constantFrom('{{', '}}', 'date', 'a', ':', ' ', '\n', '\\', '- ', '""', '$&'),
    minLength: 1,
  });

  it('keep any selection as text, with no field in it', async () => {
    await fc.assert(
      fc.property(awkward, (selection) => {
        const { text, fields } = fill('Explain:\n{{selection}}\nto {{whom}}', true, selection);
        expect(show(text, fields)).toBe(`Explain:\n${selection}\nto ‹whom›`);
      }),
      SEEDED,
    );
  });

  it('from version 0.1 go in as they stand', async () => {
    await fc.assert(
      fc.property(awkward, (text) => fillTemplate({ text }, 'selected', NOW).text === text),
      SEEDED,
    );
  });
});

describe('fields follow an edit', () => {
  it.each([
    ['typing', 'A: ‹›\nB: ‹›', 'A: ‹one|›\nB: ‹›'],
    ['a new line', 'A: ‹›\nB: ‹›', 'A: ‹\n|›\nB: ‹›'],
    ['a copy of the next line', 'A: ‹›\nA: ‹›', 'A: ‹\nA: |›\nA: ‹›'],
    ['typing over a default', '‹name› ‹name›', '‹n|› ‹name›'],
    ['typing the character that follows', '"‹›" ‹b›', '"‹"|›" ‹b›'],
    ['a list that takes in the lines below', 'A: ‹\n›\nB: ‹›\nC: ‹c›', 'A: ‹\n- |›\n  B: ‹›\n  C: ‹c›'],
    ['text above', 'A: ‹a›\nB: ‹›', 'hello\n|A: ‹a›\nB: ‹›'],
    ['deleting into the label', 'A: ‹›\nB: ‹›', 'A:‹|›\nB: ‹›'],
    ['deleting a line', 'A: ‹a›\nB: ‹b›\nC: ‹›', 'A: ‹a|›\nC: ‹›'],
    ['deleting around a field', 'x ‹a› y ‹b›', 'x|y ‹b›'],
  ])('%s', (_, before, after) => {
    const plain = (marked: string) => marked.replace(/[‹›|]/g, '');
    const spans = [...before.matchAll(/‹(.*?)›/gs)].map(({ index, 1: value }, count): Span => {
      return [index - 2 * count, index - 2 * count + value.length];
    });
    const moved = followEdit(spans, plain(before), plain(after), after.replace(/[‹›]/g, '').indexOf('|'));
    expect(show(plain(after), moved)).toBe(after.replace('|', ''));
  });

  it('whatever is typed into one of them', async () => {
    const piece = fc.string({ unit: fc.constantFrom('a', '\n', ': '), maxLength: 4 });
    await fc.assert(
      fc.property(piece, piece, piece, (a, b, typed) => {
        const spans: Span[] = [
          [2, 2 + a.length],
          [5 + a.length, 5 + a.length + b.length],
        ];
        const after = `: ${a}${typed}\n: ${b}`;
        const moved = followEdit(spans, `: ${a}\n: ${b}`, after, 2 + a.length + typed.length);
        expect(show(after, moved)).toBe(`: ‹${a}${typed}›\n: ‹${b}›`);
      }),
      SEEDED,
    );
  });
});
