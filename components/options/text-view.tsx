import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { sizeOf } from '@/lib/pages/options/own-text';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { ProblemLine } from './problem';

interface TextViewProps {
  label: string;
  text: string;
  rows: number;
}

/** A text to read and copy, with its size. */
export function TextView({ label, text, rows }: TextViewProps): JSX.Element {
  const id = useId();
  const [outcome, setOutcome] = useState<{ copied?: string; failure?: string }>({});
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(text).then(
      () => setOutcome({ copied: text }),
      (error) => setOutcome({ failure: t('optionsCopyFailed', reasonOf(error)) }),
    );
  return (
    <>
      <div class="text-view">
        <div class="row">
          <label for={id}>{label}</label>
          <span class="hint">{sizeOf(text)}</span>
          <span class="hint" role="status">
            {outcome.copied === text && t('optionsCopied')}
          </span>
          <button type="button" onClick={copy}>
            {t('optionsCopy')}
          </button>
        </div>
        <textarea id={id} value={text} rows={rows} readOnly spellcheck={false} />
      </div>
      <ProblemLine text={outcome.failure} />
    </>
  );
}
