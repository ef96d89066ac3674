import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { ProblemLine } from './problem';

interface FieldProps {
  label: string;
  value: string;
  onInput(value: string): void;
  hint?: string;
  problem?: string;
  /** Makes it a text area. */
  rows?: number;
}

export function Field({ label, value, onInput, hint, problem, rows }: FieldProps): JSX.Element {
  const id = useId();
  const control = {
    id,
    value,
    dir: 'auto' as const,
    'aria-invalid': Boolean(problem),
    'aria-describedby': `${id}-note`,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onInput(currentTarget.value),
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {rows ? <textarea {...control} rows={rows} spellcheck={false} /> : <input {...control} type="text" />}
      {problem ? (
        <ProblemLine id={`${id}-note`} text={problem} />
      ) : (
        <p id={`${id}-note`} class="hint">
          {hint}
        </p>
      )}
    </div>
  );
}
