import { t } from '@/lib/shared/i18n';
import type { Context } from '../context';
import type { CopyAction, Notice, NoticeAction } from '../notices';
import type { Dock } from './dock';
import { button, element } from './element';

const DONE_MS = 10_000;

function drawCopy({ label, copies }: CopyAction): HTMLElement {
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(copies).then(
      () => node.replaceChildren(t('actionCopied')),
      () => node.replaceChildren(t('actionCopyFailed')),
    );
  const node: HTMLElement = button({}, copy, label);
  return node;
}

/** Draws the current notice. */
export function mountNotices(tab: Context, dock: Dock): void {
  const { notices } = tab;
  const live = element('div', { class: 'live', role: 'status' });
  dock.stack.append(live);

  function close(): void {
    const hadFocus = live.contains(dock.root.activeElement);
    notices.clear();
    if (hadFocus) tab.findComposer()?.editor.focus();
  }

  function drawAction({ label, run, keepsNotice }: NoticeAction): HTMLElement {
    function onClick(): void {
      if (!keepsNotice) close();
      run();
    }
    return button({}, onClick, label);
  }

  function dismissWhenIdle(notice: Notice): void {
    setTimeout(() => {
      if (notices.get() !== notice) return;
      if (live.matches(':hover, :focus-within')) dismissWhenIdle(notice);
      else notices.clear();
    }, DONE_MS);
  }

  function draw(notice: Notice): void {
    const { tone, text, detail, warning, actions = [] } = notice;
    if (tone === 'done' && !warning) dismissWhenIdle(notice);
    const buttons = actions.map((action) => ('copies' in action ? drawCopy(action) : drawAction(action)));
    live.replaceChildren(
      element(
        'div',
        { class: 'card', 'data-part': 'notice', 'data-tone': tone },
        element('span', {}, text),
        tone !== 'progress' && button({ class: 'close', 'aria-label': t('actionDismiss') }, close, '✕'),
        detail !== undefined && element('pre', { class: 'detail', tabindex: '0' }, detail),
        warning && element('span', { class: 'warning' }, warning),
        buttons.length > 0 && element('div', { class: 'actions' }, ...buttons),
      ),
    );
    buttons[actions.findIndex((action) => 'takesFocus' in action && action.takesFocus)]?.focus();
  }

  notices.subscribe((notice) => (notice ? draw(notice) : live.replaceChildren()));
  dock.onKey(({ key }, target) => key === 'Escape' && live.contains(target) && close());
}
