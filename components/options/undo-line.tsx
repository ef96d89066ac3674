import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { t } from '@/lib/shared/i18n';

interface UndoLineProps {
  text: string;
  focusName: string;
  onUndo(): void;
}

/** Stays until the page is closed: an undo that times out is one that a slow reader misses. */
export function UndoLine({ text, focusName, onUndo }: UndoLineProps): JSX.Element {
  const id = useId();
  return (
    <div class="undo-line">
      <span id={id}>{text}</span>
      <button type="button" data-focus={focusName} aria-describedby={id} onClick={onUndo}>
        {t('optionsUndo')}
      </button>
    </div>
  );
}
