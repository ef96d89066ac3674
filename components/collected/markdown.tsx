import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { decodeEntity } from '@/lib/pages/collected/formatted/decode-entity';
import { lexItem } from '@/lib/pages/collected/formatted/lex';
import { drawTokens } from './formatted/draw-tokens';
import './formatted/formatted.css';

/** The Formatted view of an item. */
export function Markdown({ text }: { text: string }): JSX.Element {
  const drawn = useMemo(() => {
    const tokens = lexItem(text);
    return tokens ? drawTokens(tokens, decodeEntity) : <p class="as-typed">{text}</p>;
  }, [text]);
  return <div class="collected-markdown">{drawn}</div>;
}
