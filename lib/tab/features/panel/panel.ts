import { t } from '@/lib/shared/i18n';
import type { DraftAction } from '@/lib/shared/messages/draft';
import type { ChatChecks } from '@/lib/shared/messages/reply-check';
import type { Observable } from '@/lib/shared/observable';
import { reasonOf } from '@/lib/shared/reason';
import { element } from '@/lib/tab/dock/element';
import { keepSelection } from '@/lib/tab/draft/draft';
import { listen, onEnd } from '@/lib/tab/lifetime';
import type { PanelNeeds } from './needs';

/** What the panel uses of the other features. */
export interface PanelSources {
  /** Rejects with a reason that can be shown to the user. */
  actOnDraft(action: DraftAction): Promise<void>;
  checks: Observable<ChatChecks>;
}

export interface PanelProps {
  tab: PanelNeeds;
  checks: Observable<ChatChecks>;
  actOnDraft(action: DraftAction): void;
  close(): void;
}

/** Draws the panel's content, which is Preact and so lives in `components/`. */
export interface PanelView {
  prepare(root: ShadowRoot): void;
  /** With no props, empties the card. */
  draw(card: HTMLElement, props?: PanelProps): void;
}

/** Returns the way to open and close the panel. */
export function mountPanel(
  tab: PanelNeeds,
  view: PanelView,
  { actOnDraft, checks }: PanelSources,
): () => void {
  const { dock, chip, status } = tab;
  const card = element('div', {
    class: 'card',
    'data-part': 'panel',
    role: 'dialog',
    'aria-label': t('extensionName'),
    tabindex: '-1',
  });
  view.prepare(dock.root);
  /** Set while the panel is open. */
  let opening: { isFromChip: boolean; backToDraft(): void; end: AbortController } | undefined;

  function close(): void {
    opening?.end.abort();
    opening = undefined;
    view.draw(card);
    card.remove();
    chip.ariaExpanded = 'false';
  }

  function closeAndGoBack(): void {
    const closing = opening;
    close();
    if (closing?.isFromChip) chip.focus();
    else closing?.backToDraft();
  }

  async function closeAndAct(action: DraftAction): Promise<void> {
    const closing = opening;
    close();
    await actOnDraft(action).catch((error) => tab.notices.show({ tone: 'error', text: reasonOf(error) }));
    // An edit focuses the draft itself. After a card or a failure nothing has the focus, so return it there.
    if (document.activeElement === document.body) closing?.backToDraft();
  }

  /** Saves the draft's selection, which a click in the panel can move. Returns a function that restores it. */
  function noteSelection(): () => void {
    const editor = tab.findComposer()?.editor;
    const restore = editor && keepSelection(editor, tab.site);
    return () => (editor?.isConnected ? restore?.() : tab.findComposer()?.editor.focus());
  }

  function open(): void {
    const end = new AbortController();
    opening = {
      isFromChip: dock.root.activeElement === chip,
      backToDraft: noteSelection(),
      end,
    };
    for (const type of ['pointerdown', 'focusin'] as const) {
      listen({ ...tab, signal: end.signal }, type, ({ target }) => target === dock.root.host || close());
    }
    // Closes on leaving the chat, so that a pick cannot apply to another one.
    tab.chat.get()?.visit.signal.addEventListener('abort', close, { signal: end.signal });
    dock.stack.append(card);
    view.draw(card, { tab, checks, actOnDraft: closeAndAct, close });
    chip.ariaExpanded = 'true';
    (card.querySelector<HTMLElement>('[type=radio]:checked:enabled') ?? card).focus();
  }

  dock.onKey(({ key }) => key === 'Escape' && opening && closeAndGoBack());
  status.subscribe(({ power, chat }) => opening && (power === 'site-off' || !chat?.hasComposer) && close());
  onEnd(tab, close);
  return () => (opening ? closeAndGoBack() : open());
}
