import type { JSX } from 'preact';

export function ProblemLine({ text, id }: { text: string | undefined; id?: string }): JSX.Element | null {
  return text ? (
    <p id={id} class="error" role="alert">
      {text}
    </p>
  ) : null;
}
