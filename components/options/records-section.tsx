import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { findHeldDrafts } from '@/lib/pages/options/held-drafts';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { forgetChatRecords } from '@/lib/shared/storage/chat-records';
import { Problem } from './problem';
import { TextView } from './text-view';
import { useFocusAfter } from './use-focus-after';

interface Step {
  /** Set while the user is asked to confirm. These drafts exist nowhere else, so they are shown first. */
  heldDrafts?: string[];
  done?: string;
  failure?: string;
}

export function RecordsSection(): JSX.Element {
  const [root, focusAfter] = useFocusAfter();
  const [{ heldDrafts, done, failure }, setStep] = useState<Step>({});

  function show(step: Step): void {
    setStep(step);
    focusAfter(step.heldDrafts ? 'cancel' : 'ask');
  }
  const fail = (error: unknown): void => show({ failure: t('optionsForgetFailed', reasonOf(error)) });
  const ask = (): Promise<void> => findHeldDrafts().then((found) => show({ heldDrafts: found }), fail);
  async function forget(): Promise<void> {
    const found = await findHeldDrafts();
    // A handshake may have held another draft while the user was deciding.
    if (found.some((draft) => !heldDrafts?.includes(draft))) show({ heldDrafts: found });
    else show({ done: t((await forgetChatRecords()) > 0 ? 'optionsForgotten' : 'optionsNothingToForget') });
  }

  return (
    <div ref={root} class="stacked">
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
        {!heldDrafts && (
          <button type="button" data-focus="ask" onClick={ask}>
            {t('optionsForget')}
          </button>
        )}
        <span class="hint" role="status">
          {done}
        </span>
      </div>
      <Problem text={failure} />
    </div>
  );
}
