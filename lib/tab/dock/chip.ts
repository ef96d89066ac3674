import { applyAction } from '@/lib/protocol/chat-state';
import { t } from '@/lib/shared/i18n';
import type { TabStatus } from '@/lib/shared/messages/chat';
import type { Observable } from '@/lib/shared/observable';
import { hasState, pendingLabels, phaseLabel, toneOf } from '@/lib/shared/status-labels';
import type { Context } from '../context';
import type { Dock } from './dock';
import { button, element } from './element';

/** Shows the chat's state, with Skip or Boot beside it while that is the open question. Returns the chip. */
export function mountChip(tab: Context, dock: Dock, status: Observable<TabStatus>): HTMLElement {
  const chip = element('button', { type: 'button', 'data-part': 'chip' });
  let choice: 'skip' | 'boot' | undefined;
  const choose = button({ 'data-part': 'choice' }, () => {
    const type = choice;
    if (type) void tab.chat.update((record) => applyAction(record, { type }));
    tab.findComposer()?.editor.focus();
  });
  dock.bar.append(chip, choose);

  function draw(shown: TabStatus): void {
    const { chat } = shown;
    dock.bar.hidden = !chat?.hasComposer || shown.power === 'site-off';
    if (!chat) return;
    const isOn = shown.power === 'on';
    const active = isOn && hasState(chat) && [chat.mode, chat.overlay && t('statusReport')];
    const parts = [
      phaseLabel(shown, chat),
      ...(active || []),
      isOn && chat.mayBeGated && t('statusMayBeGated'),
    ];
    chip.dataset.tone = toneOf(shown, chat);
    chip.replaceChildren(
      element('span', { class: 'dot' }),
      element('b', {}, 'SIS'),
      ' ',
      element('span', {}, parts.filter(Boolean).join(' · ')),
      ...(isOn ? pendingLabels(chat) : []).flatMap((label) => [
        ' ',
        element('span', { class: 'pending' }, label),
      ]),
    );
    chip.title = chip.textContent;

    if (chat.phase === 'ready' || chat.phase === 'not-booted') choice = 'skip';
    else choice = chat.phase === 'skipped' || chat.phase === 'left-alone' ? 'boot' : undefined;
    choose.hidden = !isOn || !choice || chat.isHandshaking;
    choose.textContent = t(choice === 'skip' ? 'actionSkip' : 'actionBoot');
    dock.place();
  }
  status.subscribe(draw);
  draw(status.get());
  return chip;
}
