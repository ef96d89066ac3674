import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';

interface Props {
  tex: string;
  /** As stored. It shows until the formula is typeset, and stays if it cannot be. */
  source: string;
  isDisplay: boolean;
}

export function Maths({ tex, source, isDisplay }: Props): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    let isCurrent = true;
    holder.current?.replaceChildren(source);
    import('./typeset')
      .then(({ typeset }) => isCurrent && holder.current?.replaceChildren(typeset(tex, isDisplay)))
      .catch((error: Error) => isCurrent && holder.current?.setAttribute('title', error.message));
    return () => {
      isCurrent = false;
      holder.current?.removeAttribute('title');
    };
  }, [tex, source, isDisplay]);
  return <span ref={holder} class={isDisplay ? 'maths display' : 'maths'} dir="ltr" />;
}
