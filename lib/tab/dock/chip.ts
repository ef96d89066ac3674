import { DEFAULT_MODE } from '@/lib/protocol/modes';
import { t } from '@/lib/shared/i18n';
import type { ChatStatus, TabStatus } from '@/lib/shared/messages/chat';
import type { Observable } from '@/lib/shared/observable';
import { explainPhase, hasState, pendingLabels, phaseLabel, toneOf } from '@/lib/shared/status-labels';
import { actInChat } from '../chat/chat-actions';
import type { Context } from '../context';
import type { Dock } from './dock';
import { button, element } from './element';

/** In a narrow window the chip drops its parts in this order. What is pending, and a warning, stay longest. */
const RANKS = { detail: 0, phase: 1, active: 2, pending: 3, warning: 4 };

type Part = [text: string | false, rank: number];

function partsOf(status: TabStatus, chat: ChatStatus): Part[] {
  const phase: Part = [
    phaseLabel(status, chat),
    RANKS[toneOf(status, chat) === 'warn' ? 'warning' : 'phase'],
  ];
  if (status.power !== 'on') return [phase];
  const isActive = hasState(chat);
  return [
    phase,
    [isActive && chat.mode, RANKS[chat.mode === DEFAULT_MODE ? 'detail' : 'active']],
    [chat.overlay && t('statusReport'), RANKS.active],
    [chat.mayBeGated && t('statusMayBeGated'), RANKS.active],
    [chat.isLean && t('choice_lean'), RANKS.detail],
    ...pendingLabels(chat).map((label): Part => [label, RANKS.pending]),
  ];
}

function drawPart([text, rank]: Part, index: number): HTMLElement {
  const isPending = rank === RANKS.pending;
  const separator = index > 0 && !isPending && element('i', {}, '· ');
  return element('span', { 'data-rank': `${rank}`, ...(isPending && { class: 'pending' }) }, separator, text);
}

/** Shows the chat's state, with a Skip or Boot button beside it until the chat is booted. Returns the chip. */
export function mountChip(tab: Context, dock: Dock, status: Observable<TabStatus>): HTMLElement {
  const chip = element('button', { type: 'button', 'data-part': 'chip' });
  let choice: 'skip' | 'boot' | undefined;
  const choose = button({ 'data-part': 'choice' }, () => {
    if (choice) void actInChat(tab, { type: choice });
    tab.findComposer()?.editor.focus();
  });
  dock.bar.append(chip, choose);

  function draw(shown: TabStatus): void {
    const { chat } = shown;
    dock.bar.hidden = !chat?.hasComposer || shown.power === 'site-off';
    if (!chat) return;
    const parts = partsOf(shown, chat).filter(([text]) => text);
    chip.dataset.tone = toneOf(shown, chat);
    chip.replaceChildren(
      element('span', { class: 'dot' }),
      element('b', {}, 'SIS'),
      ...parts.flatMap((part, index) => [' ', drawPart(part, index)]),
    );
    const explanation = explainPhase(shown, chat, tab.site.name, tab.preferences.get().settings);
    chip.title = `${chip.textContent}\n${explanation}`;

    if (chat.phase === 'ready' || chat.phase === 'not-booted') choice = 'skip';
    else choice = chat.phase === 'skipped' || chat.phase === 'left-alone' ? 'boot' : undefined;
    choose.hidden = shown.power !== 'on' || !choice || chat.isHandshaking;
    choose.textContent = t(choice === 'skip' ? 'actionSkip' : 'actionBoot');
    choose.title = t(choice === 'skip' ? 'actionSkipHint' : 'actionBootHint');
    dock.place();
  }
  status.subscribe(draw);
  draw(status.get());
  return chip;
}
