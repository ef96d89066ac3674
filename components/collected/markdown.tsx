import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { lexItem } from '@/lib/pages/collected/formatted/lex';
import { drawTokens } from './formatted/draw-tokens';
import './formatted/formatted.css';

const decoded = new Map<string, string>();

/** The browser knows every entity's name. It is given one entity, and never any other text. */
function decodeEntity(entity: string): string {
  if (!decoded.has(entity)) {
    const text = new DOMParser().parseFromString(`<body>${entity}`, 'text/html').body.textContent;
    // HTML would read the start of an unknown name, such as &notes;, as an entity of its own.
    decoded.set(entity, text.length > 2 ? entity : text);
  }
  return decoded.get(entity) as string;
}

/** The Formatted view of an item. */
export function Markdown({ text }: { text: string }): JSX.Element {
  const drawn = useMemo(() => {
    const tokens = lexItem(text);
    return tokens ? drawTokens(tokens, decodeEntity) : <p class="as-typed">{text}</p>;
  }, [text]);
  return <div class="collected-markdown">{drawn}</div>;
}
