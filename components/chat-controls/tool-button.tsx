import type { JSX } from 'preact';
import { useId } from 'preact/hooks';

interface ToolButtonProps {
  label: string;
  /** Drawn inside the button, and read out as its description so that the name stays short. */
  hint?: string;
  /** What the button is for: a line in it with `showsPurpose`, and otherwise a tooltip. */
  purpose?: string;
  showsPurpose?: boolean;
  onClick(): void;
}

/** One cell of a `tool-grid`. */
export function ToolButton({ label, hint, purpose, showsPurpose, onClick }: ToolButtonProps): JSX.Element {
  const id = useId();
  return (
    <div class="tool" title={showsPurpose ? undefined : purpose}>
      <button type="button" aria-describedby={hint && id} onClick={onClick}>
        {label}
      </button>
      {hint && <small id={id}>{hint}</small>}
      {purpose && showsPurpose && <small class="tool-purpose">{purpose}</small>}
    </div>
  );
}
