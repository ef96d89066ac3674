import { t } from '@/lib/shared/i18n';
import { element, onUserClick } from '@/lib/tab/dock/element';
import { styleElement } from '@/lib/tab/dock/styles';
import type { Notice } from '@/lib/tab/notices';
import type { DiagnosticsNeeds } from './needs';
import styles from './point.css?inline';

interface Question {
  text: string;
  /** For the keyboard, the likeliest first. */
  choices: HTMLElement[];
  /** What the user means by pointing at an element, if anything. */
  resolve(under: Element): HTMLElement | undefined;
}

/** Lets the user pick an element through a sheet that keeps every click from the site. Undefined when cancelled. */
export function askToPoint(tab: DiagnosticsNeeds, question: Question): Promise<HTMLElement | undefined> {
  const { dock } = tab;
  const { text, choices, resolve } = question;
  const { notices, signal } = tab;
  const { promise, resolve: settle } = Promise.withResolvers<HTMLElement | undefined>();
  const ring = element('div', { class: 'ring' });
  const sheet = element('div', { class: 'sheet' }, styleElement(styles), ring);
  let outlined: HTMLElement | undefined;

  function outline(target: HTMLElement | undefined): void {
    outlined = target;
    ring.hidden = !target;
    if (!target) return;
    const { left, top, width, height } = target.getBoundingClientRect();
    Object.assign(ring.style, {
      left: `${left}px`,
      top: `${top}px`,
      width: `${width}px`,
      height: `${height}px`,
    });
  }
  function pointedAt({ clientX, clientY }: MouseEvent): HTMLElement | undefined {
    const under = document.elementsFromPoint(clientX, clientY).find((each) => each !== dock.root.host);
    return under && resolve(under);
  }
  function finish(answer?: HTMLElement): void {
    stopWatching();
    signal.removeEventListener('abort', cancel);
    sheet.remove();
    dismiss();
    settle(answer);
  }
  const cancel = (): void => finish();

  sheet.addEventListener('pointermove', (event) => outline(pointedAt(event) ?? outlined));
  // The focus stays on the notice, where Escape is heard.
  sheet.addEventListener('mousedown', (event) => event.preventDefault());
  onUserClick(sheet, (event) => {
    event.stopPropagation();
    const answer = pointedAt(event);
    if (answer) finish(answer);
  });
  const next = (): void => outline(choices[(choices.indexOf(outlined as HTMLElement) + 1) % choices.length]);
  const notice: Notice = {
    tone: 'question',
    text,
    actions: [
      { label: t('teachUse'), run: () => outlined && finish(outlined), takesFocus: true, keepsNotice: true },
      { label: t('teachNext'), run: next, keepsNotice: true },
      { label: t('actionCancel'), run: cancel },
    ],
  };
  dock.root.append(sheet);
  outline(choices[0]);
  const dismiss = notices.show(notice);
  const stopWatching = notices.subscribe((shown) => shown !== notice && cancel());
  signal.addEventListener('abort', cancel);
  return promise;
}
