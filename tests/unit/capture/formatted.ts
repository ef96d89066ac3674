import { drawTokens } from '@/components/collected/formatted/draw-tokens';
import { lexItem } from '@/lib/pages/collected/formatted/lex';

const NAMED = { '&amp;': '&', '&lt;': '<', '&copy;': '©' };
const decode = (entity) =>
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
