import { t } from '@/lib/shared/i18n';
import type { PageRequest } from '@/lib/shared/messages/collect-from-page';
import { findTranscript } from '@/lib/sites/transcript';
import { button, element } from '@/lib/tab/dock/element';
import { addStyles } from '@/lib/tab/dock/styles';
import { findReplies, replyAt } from './find-reply';
import { takeFromPage } from './from-page';
import type { CollectNeeds } from './needs';
import { selectedRange } from './read-selected';
import styles from './selection-button.css?inline';

const MARGIN = 8;

/** The Collect button. It goes under the selection, because both sites put a button of their own above it. */
export function createSelectionButton(tab: CollectNeeds): { offer(): void; hide(): void } {
  const { dock } = tab;
  const pill = element('div', { class: 'card', 'data-part': 'collect-selection', hidden: '' });
  let shown: AbortController | undefined;
  addStyles(dock.root, styles).append(pill);
  // A press would otherwise clear the selection before the click.
  pill.addEventListener('mousedown', (event) => event.preventDefault());

  function hide(): void {
    shown?.abort();
    pill.hidden = true;
  }

  function follow(): void {
    const range = selectedRange();
    // A triple click selects from the start of a paragraph to the start of whatever comes next, which may be far below.
    const selected = range?.startOffset || range?.endOffset ? range : range?.startContainer.parentElement;
    const end = [...(selected?.getClientRects() ?? [])].findLast(({ width }) => width > 0);
    if (!end) {
      hide();
      return;
    }
    const floor = tab.view.get().composer?.box.getBoundingClientRect().top ?? innerHeight;
    const left = Math.min(end.right - pill.offsetWidth / 2, innerWidth - pill.offsetWidth - MARGIN);
    pill.style.left = `${Math.max(MARGIN, left)}px`;
    pill.style.top = `${Math.max(MARGIN, Math.min(end.bottom + 6, floor - pill.offsetHeight - MARGIN))}px`;
  }

  function show(): void {
    hide();
    const range = selectedRange();
    const turns = [...tab.site.transcripts, findTranscript(tab.site)?.layout ?? []]
      .flat()
      .map(({ turn }) => turn)
      .join();
    if (!range?.toString().trim() || !range.startContainer.parentElement?.closest(turns)) return;
    const start = range.startContainer;
    // One id for as long as the button shows, so that a double click stores once.
    const id = crypto.randomUUID();
    const take = (source: PageRequest['source']) => (): void => {
      hide();
      void takeFromPage(tab, { id, source }, start);
    };
    pill.replaceChildren(button({}, take('selection'), t('collectedAction')));
    if (replyAt(findReplies(tab.site), start))
      pill.append(button({}, take('pointed-reply'), t('collectedWholeReply')));
    pill.hidden = false;
    shown = new AbortController();
    const options = {
      capture: true,
      passive: true,
      signal: AbortSignal.any([shown.signal, tab.signal]),
    };
    for (const type of ['selectionchange', 'scroll', 'resize']) addEventListener(type, follow, options);
    addEventListener('keydown', ({ key }) => key === 'Escape' && hide(), options);
    addEventListener('mousedown', (event) => event.composedPath().includes(pill) || hide(), options);
    shown.signal.addEventListener('abort', tab.chat.subscribe(follow));
    follow();
  }

  // Waits a frame, since a click inside a selection clears it only after mouseup. Clicks on the button are skipped.
  const offer = (): void => {
    if (!pill.matches(':hover')) requestAnimationFrame(show);
  };
  return { offer, hide };
}
