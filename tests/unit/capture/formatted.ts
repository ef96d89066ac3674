import { drawTokens } from '@/components/collected/formatted/draw-tokens';
import { lexItem } from '@/lib/pages/collected/formatted/lex';

/** Texts that have Markdown's signs in them, and no formatting. */
export const AS_TYPED = [
  'Multiply 2*3*4 in __init__.py on \\\\server\\share.',
  'x*y + z*w, (a+b)*c*(d), 2**3 + 4**5',
  "if __name__ == '__main__'",
  'COUNT(*) and MAX(*)',
  'src/**/*.ts and lib/**/*.js, *.md,*.txt',
  'C:\\Users\\_me\\.config\\*.ini',
  'match \\d+\\.\\d+ or [^a-z]',
  '$5 and $10, $5-$10, US$5 or US$6, $10 or 20$',
  '$HOME/$USER and $a,$b',
  '5~10 or 20~30, ~5 to ~6',
  'a <sup> alone',
  '__all__, __radd__, __my_name__, __custom__(x), __FILE__ and __docs__/a',
  'f(**kwargs): 返回 g(**options)',
  'calls[0](event)',
  '5$-10$',
  '$5/month or 4$, $5 (was 7$)',
  'rated $$ or $$$',
  '$_GET[$key]',
  '| a |\n|---|\n| kept | too |',
];

const NAMED = { '&amp;': '&', '&lt;': '<', '&copy;': '©' };
export const decode = (entity) =>
  NAMED[entity] ?? (entity[1] === '#' ? String.fromCodePoint(Number(entity.slice(2, -1))) : entity);

/** Elements as `tag⟦…⟧`, so that they cannot be mistaken for literal text. */
function outline(node, lead): string {
  if (Array.isArray(node)) return node.map((child) => outline(child, lead)).join('');
  if (!node || typeof node === 'string') return node || '';
  const { type, props } = node;
  if (typeof type === 'function') return `${lead}${props.isDisplay ? 'display' : 'maths'}⟦${props.tex}⟧`;
  return type === 'br' ? '\n' : `${lead}${type}⟦${outline(props.children, lead)}⟧`;
}

/** What the Formatted view draws for a stored text. `lead` goes before each tag. */
export const formatted = (text: string, lead = ''): string =>
  outline(drawTokens(lexItem(text), decode), lead);
