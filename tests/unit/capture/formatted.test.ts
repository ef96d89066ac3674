import { expect, it, vi } from 'vitest';
import { lexItem } from '@/lib/pages/collected/formatted/lex';
import { AS_TYPED, formatted } from './formatted';

vi.mock('@/lib/shared/i18n', () => ({ t: (key) => key }));

it.each(AS_TYPED)('shows %s as it was typed', (text) => {
  expect(formatted(text).replace(/span⟦(.*?)⟧/g, '$1')).toBe(`p⟦${text}⟧`);
});

it.each([
  [
    '*a* **b** _c_ __d e__ ~~f~~ un**believ**able',
    'p⟦em⟦a⟧ strong⟦b⟧ em⟦c⟧ strong⟦d e⟧ del⟦f⟧ unstrong⟦believ⟧able⟧',
  ],
  ['__bold__ and __init__, a __word__.', 'p⟦strong⟦bold⟧ and __init__, a strong⟦word⟧.⟧'],
  [
    '**yes**/**1** **Note:**this 这是**“重点”**内容',
    'p⟦strong⟦yes⟧/strong⟦1⟧ strong⟦Note:⟧this 这是strong⟦“重点”⟧内容⟧',
  ],
  ['H$_2$O, 设$x+y$为, $2 + abc$', 'p⟦Hmaths⟦_2⟧O, 设maths⟦x+y⟧为, maths⟦2 + abc⟧⟧'],
  ['这是**重点**内容', 'p⟦这是strong⟦重点⟧内容⟧'],
  ['10<sup>2<sup>3</sup></sup> H<sub>2</sub>O', 'p⟦10sup⟦2sup⟦3⟧⟧ Hsub⟦2⟧O⟧'],
  ['AT&amp;T `&amp;` \\&amp; \\[1\\]', 'p⟦AT&T code⟦&amp;⟧ &amp; [1]⟧'],
  ['Claim.[^a]\n\n[^a]: Smith\n[^b]: *Jones*', 'p⟦Claim.sup⟦a⟧⟧p⟦sup⟦a⟧ Smith⟧p⟦sup⟦b⟧ em⟦Jones⟧⟧'],
  [
    '$a_1$, \\(b_1\\), the $n$th, *so $a*b$ is*',
    'p⟦maths⟦a_1⟧, maths⟦b_1⟧, the maths⟦n⟧th, em⟦so maths⟦a*b⟧ is⟧⟧',
  ],
  ['$$\na\n=\n- b\n$$\n\n\\[ x \\]', 'display⟦a\n=\n- b⟧display⟦x⟧'],
  ['So:\n$$\na\n- b\n$$', 'p⟦So:⟧display⟦a\n- b⟧'],
])('formats %s', (text, drawn) => expect(formatted(text)).toBe(drawn));

it('builds no table of millions of empty cells, and parses no endless nesting', () => {
  const table = `${'|a'.repeat(5000)}\n${'|-'.repeat(5000)}\n${'a\n'.repeat(10_000)}`;
  expect(lexItem(table).map(({ type }) => type)).toEqual(['html']);
  expect(lexItem('- '.repeat(20_000))).toBeUndefined();
});
