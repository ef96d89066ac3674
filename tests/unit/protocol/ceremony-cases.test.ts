import { expect, it } from 'vitest';
import { type CeremonyRequest, findCeremony } from '@/lib/protocol/ceremony/ceremony';
import { CASES, STANCES, STANCES_WITH_ANSWERS } from './ceremony-cases';
import { MANDATES, REPORTS } from './ordinary-ceremony';

const find = (reply: string, told?: Partial<CeremonyRequest>) =>
  findCeremony({ reply, words: 'Why?', cycle: 3, overlay: true, ...told });
const withStance = (stance: string) => `ACK CYCLE: 3\nSTANCE: ${stance}\n\nMore.`;

it.each(CASES.map(([name, marked, told]) => ({ name, marked, told })))(
  'folds the ceremony and no more, given $name',
  ({ marked, told }) => {
    const spans = find(marked.replace(/[⟦⟧⟪⟫]/g, ''), told);
    const wrong = { hidden: '', shown: '' };
    let offset = 0;
    for (const part of marked.split(/(?=[⟦⟪])|[⟧⟫]/)) {
      for (const character of part.replace(/^[⟦⟪]/, '').split('')) {
        const isHidden = spans.some(({ start, end }) => offset >= start && offset < end);
        offset++;
        if (/[\s-]/.test(character) || part[0] === '⟪') continue;
        if (isHidden !== (part[0] === '⟦')) wrong[isHidden ? 'hidden' : 'shown'] += character;
      }
    }
    expect(wrong).toEqual({ hidden: '', shown: '' });
  },
);

it.each(MANDATES)('folds the mandates that begin %j', (...mandates) => {
  const boot = `MANDATES:\n- ${mandates.join('\n- ')}\n\nAUDIT:\n- Adherence: full\n\nACK CYCLE: 3\nSTANCE: Terse.`;
  expect(find(`${boot}\n\nMore.`)).toMatchObject([{ start: 0, end: boot.length }]);
});

it.each(REPORTS)('folds a report with the section %j', (_section, report) => {
  expect(find(`So.\n\n${report}`)).toMatchObject([{ start: 5, end: 5 + report.length }]);
});

it.each(STANCES)('folds the stance %j', (stance) => {
  expect(find(withStance(stance))).toHaveLength(1);
});

it('takes no unknown word in a stance that is the whole reply', () => {
  const reply = 'ACK CYCLE: 3\nSTANCE: Scattering, direct and plain.';
  expect(find(reply)).toEqual([]);
  expect(find(`${reply}\n\nMore.`)).toHaveLength(1);
});

it.each(STANCES_WITH_ANSWERS)('keeps the answer in the stance %j', (stance, words) => {
  expect(find(withStance(stance), { words })).toEqual([]);
});
