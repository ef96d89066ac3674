import { t } from '@/lib/shared/i18n';
import type { Observable } from '@/lib/shared/observable';
import {
  LIVE_STEPS,
  type LiveCheck,
  liveStepName,
  liveStepTask,
  nextLiveStep,
} from '@/lib/shared/storage/live-check';
import { button, element } from '@/lib/tab/dock/element';
import { addStyles } from '@/lib/tab/dock/styles';
import type { DiagnosticsNeeds } from '../needs';
import styles from './card.css?inline';

interface CardActions {
  /** The user says that the present step did not work. */
  fail(check: LiveCheck): void;
  close(): void;
  showReport(): void;
}

/** Lists the steps in a corner of the page, clear of the messages' own buttons, and says what to do next. */
export function mountLiveCard(
  tab: DiagnosticsNeeds,
  check: Observable<LiveCheck | undefined>,
  actions: CardActions,
): void {
  const card = element('section', { class: 'card', 'data-part': 'live-check', 'aria-label': t('liveTitle') });
  const task = element('p', { role: 'status' });
  addStyles(tab.dock.root, styles).append(card);

  function drawStep({ results }: LiveCheck, step: (typeof LIVE_STEPS)[number]): HTMLElement {
    const hasWorked = results[step];
    const [sign, state] =
      hasWorked === undefined
        ? ['–', t('liveOpen')]
        : hasWorked
          ? ['✓', t('liveWorked')]
          : ['✕', t('liveFailed')];
    const mark = element('span', { role: 'img', 'aria-label': state }, sign);
    return element('li', { 'data-worked': String(hasWorked) }, mark, ' ', liveStepName(step));
  }

  function draw(current: LiveCheck | undefined): void {
    card.hidden = !current;
    if (!current) return;
    const step = nextLiveStep(current);
    const isOff = tab.preferences.get().power !== 'on';
    task.textContent = !step ? t('liveDone') : isOff ? t('liveOff') : liveStepTask(step);
    const action = step
      ? button({}, () => actions.fail(current), t('liveFail'))
      : button({}, actions.showReport, t('diagnosticsShowReport'));
    card.replaceChildren(
      element('b', {}, t('liveTitle')),
      element('ol', {}, ...LIVE_STEPS.map((each) => drawStep(current, each))),
      task,
      action,
      button({}, actions.close, t(step ? 'liveStop' : 'liveClose')),
    );
  }
  check.subscribe(draw);
  tab.preferences.subscribe(() => draw(check.get()));
  draw(check.get());
  // With no message box found the dock is not in the page, and that is when this card matters most.
  tab.dock.keepShown(() => !card.hidden);
  check.subscribe(tab.dock.place);
}
