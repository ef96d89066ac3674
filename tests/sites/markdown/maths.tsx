import katex from 'katex';
import { useLayoutEffect, useRef } from 'react';
import type { Dialect } from './lex.ts';

const OUTPUTS: Partial<Record<Dialect, 'html' | 'mathml'>> = { classic: 'html', guest: 'mathml' };

/** Classic draws no MathML, so its TeX is only in an attribute. The others keep it in an annotation. */
export function Maths({ tex, display, dialect }: { tex: string; display: boolean; dialect: Dialect }) {
  const ref = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    if (!ref.current) return;
    const output = OUTPUTS[dialect] ?? 'htmlAndMathml';
    katex.render(tex, ref.current, { output, displayMode: display, throwOnError: false, strict: false });
  }, [tex, display, dialect]);
  return (
    <span
      ref={ref}
      {...(dialect === 'classic' && { role: 'math', 'data-math-source': tex })}
      {...(dialect === 'guest' && { 'data-assistant-math-rendered': display ? 'display' : 'inline' })}
    />
  );
}
