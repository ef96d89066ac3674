import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { followHeldDrafts, type HeldDrafts } from '@/lib/pages/options/held-drafts';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { forgetChatRecords } from '@/lib/shared/storage/all-records';
import { KEPT_DAYS } from '@/lib/shared/storage/record-age';
import { ProblemLine } from './problem';
import { TextView } from './text-view';
import { useFocusAfter } from './use-focus-after';

interface Step {
  /** Set while the user is asked to confirm. These drafts exist nowhere else, so they are shown first. */
  heldDrafts?: string[];
  /** Set while records are being read or removed. */
  fraction?: number;
  status?: string;
  failure?: string;
}

export function RecordsSection(): JSX.Element {
  const [root, focusAfter] = useFocusAfter();
  const [{ heldDrafts, fraction, status, failure }, setStep] = useState<Step>({});
  const held = useRef<HeldDrafts | undefined>(undefined);

  function show(step: Step): void {
    if (!step.heldDrafts) held.current?.stop();
    setStep(step);
    focusAfter(step.heldDrafts ? 'cancel' : 'ask');
  }
  const fail = (error: unknown): void => show({ failure: t('optionsForgetFailed', reasonOf(error)) });
  async function ask(): Promise<void> {
    const onProgress = (done: number): void => setStep({ fraction: done, status: t('optionsForgetReading') });
    onProgress(0);
    held.current = await followHeldDrafts(onProgress);
    show({ heldDrafts: held.current.list() });
  }
  async function forget(): Promise<void> {
    const found = held.current?.list() ?? [];
    // A handshake may have held another draft while the user was deciding.
    if (found.some((draft) => !heldDrafts?.includes(draft))) return show({ heldDrafts: found });
    held.current?.stop();
    const onProgress = (done: number): void => setStep({ fraction: done, status: t('optionsForgetting') });
    onProgress(0);
    show({
      status: t((await forgetChatRecords(onProgress)) > 0 ? 'optionsForgotten' : 'optionsNothingToForget'),
    });
  }

  return (
    <div ref={root} class="stacked">
      <p class="hint">{t('optionsRecordsAge', KEPT_DAYS)}</p>
      {heldDrafts && (
        <fieldset class="callout stacked" aria-labelledby="forget-question">
          <p id="forget-question">
            {t('optionsForgetQuestion')} {heldDrafts.length > 0 && t('optionsForgetHeld')}
          </p>
          {heldDrafts.map((draft) => (
            <TextView key={draft} label={t('optionsHeldDraft')} text={draft} rows={3} />
          ))}
          <div class="row">
            <button type="button" data-focus="cancel" onClick={() => show({})}>
              {t('actionCancel')}
            </button>
            <button type="button" class="danger" onClick={() => forget().catch(fail)}>
              {t('optionsForgetConfirm')}
            </button>
          </div>
        </fieldset>
      )}
      <div class="row">
        {!heldDrafts && fraction === undefined && (
          <button type="button" data-focus="ask" onClick={() => ask().catch(fail)}>
            {t('optionsForget')}
          </button>
        )}
        <span class="hint" role="status">
          {status}
        </span>
      </div>
      {fraction !== undefined && <progress aria-label={status} value={fraction} style={{ width: '100%' }} />}
      <ProblemLine text={failure} />
    </div>
  );
}
