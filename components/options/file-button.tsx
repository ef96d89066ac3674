import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';

export function FileButton({ label, onFile }: { label: string; onFile(file: File): void }): JSX.Element {
  const input = useRef<HTMLInputElement>(null);
  function take({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    // Cleared, so that picking the same file again still fires a change event.
    currentTarget.value = '';
    if (file) onFile(file);
  }
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" hidden onChange={take} />
    </>
  );
}
