import theme from '@/lib/shared/theme.css?inline';
import { findSiteBanner, findSiteError } from '@/lib/sites/site-errors';
import type { Context } from '../context';
import { DISPLAY } from '../leftovers';
import { listen, onEnd, swallow } from '../lifetime';
import styles from './dock.css?inline';
import { element } from './element';
import { placeDock } from './place-dock';
import { createStrip } from './strip';
import { addStyles } from './styles';

/** Everything that we draw by the composer, in one shadow root. */
export interface Dock {
  root: ShadowRoot;
  /** The row that holds the chip. */
  bar: HTMLElement;
  /** Where cards go (class `card`): above the chip, or below the composer when there is no room. */
  stack: HTMLElement;
  /** Call after changing the bar's content. */
  place(): void;
  /** Keeps the dock in a page that has no composer, for as long as `isWanted` says so. */
  keepShown(isWanted: () => boolean): void;
  /** Key events in the dock are kept from the whole page, our own elements included, so they are heard here. */
  onKey(listener: (event: KeyboardEvent, target: Element) => void): void;
}

const SETTLE_MS = 150;

export function mountDock(tab: Context): Dock {
  const { site, view, chat, notices, queue, signal } = tab;
  const host = document.createElement('sis-companion');
  host.style.display = DISPLAY.ours;
  // Distinguishes this element from that of version 0.1, when both are installed.
  host.dataset.copy = '';
  const root = host.attachShadow({ mode: 'open' });
  const bar = element('div', { class: 'bar' });
  const stack = element('div', { class: 'stack' });
  addStyles(root, theme + styles).append(bar, stack);

  // The root is open so that assistive and testing tools see it; the page's scripts must not press anything.
  for (const type of ['click', 'input', 'change', 'submit', 'pointerdown']) {
    root.addEventListener(type, (event) => event.isTrusted || swallow(event), { capture: true });
  }
  // Both sites move typing from elsewhere into their composer, and only an earlier listener can stop them.
  const keyListeners: Parameters<Dock['onKey']>[0][] = [];
  for (const type of ['keydown', 'keypress', 'keyup', 'paste'] as const) {
    listen(tab, type, (event) => {
      if (event.target !== host) return;
      event.stopImmediatePropagation();
      if (type !== 'keydown') return;
      for (const listener of keyListeners)
        listener(event as KeyboardEvent, event.composedPath()[0] as Element);
    });
  }

  let box: HTMLElement | undefined;
  let isWanted = (): boolean => false;
  let placedBy = '';
  let spot = 0;
  const keepStrip = createStrip();
  const resizes = new ResizeObserver(() => {
    if (queue.isBusy.get()) bar.classList.add('waiting');
    follow();
  });

  function place(isForced = true): void {
    const { composer } = view.get();
    // A notice must be seen even where no composer was found.
    const isShown = chat.get() && document.body && (composer || notices.get() || isWanted());
    keepStrip(isShown && !signal.aborted && !bar.hidden ? composer?.box : undefined);
    if (!isShown || signal.aborted) {
      host.remove();
      return;
    }
    if (!host.isConnected) document.body.append(host);
    if (composer?.box !== box) {
      box = composer?.box;
      resizes.disconnect();
      if (box) resizes.observe(box);
    }
    host.toggleAttribute('data-dark', document.documentElement.matches(site.dark));
    const frame = box?.getBoundingClientRect();
    const state = JSON.stringify(frame);
    if (state !== placedBy) spot = 0;
    const reason = notices.get() && (findSiteError(site) ?? findSiteBanner(site));
    if (isForced || state !== placedBy)
      spot = placeDock(host, bar, frame, spot, reason?.element.getBoundingClientRect());
    placedBy = state;
  }

  /** Does not move the chip during a send, when the prefix makes the composer tall for a moment. */
  function follow(isForced = true): void {
    if (!queue.isBusy.get()) place(isForced);
  }
  queue.isBusy.subscribe((isBusy) => {
    host.toggleAttribute('data-busy', isBusy);
    follow();
  });

  // Seeing what lies under the chip is costly, so it waits until the page has settled.
  let settling: ReturnType<typeof setTimeout> | undefined;
  function followOnceSettled(): void {
    clearTimeout(settling);
    if (!view.get().isReplying) settling = setTimeout(() => tab.isAlive() && follow(), SETTLE_MS);
  }

  let repliesLooks = 0;
  view.subscribe(({ isReplying }) => {
    // Measuring forces a layout, which is slow while a reply streams. So only the first two looks measure,
    // and `resizes` reports any later change of size.
    repliesLooks = isReplying ? repliesLooks + 1 : 0;
    if (repliesLooks < 3) follow(false);
    followOnceSettled();
  });
  notices.subscribe(() => place());
  listen(tab, 'resize', () => place());
  listen(tab, 'transitionend', ({ target }) => box && (target as Node).contains(box) && place());
  // On some layouts the messages scroll behind the composer.
  let scrolls: AbortController | undefined;
  view.subscribe(({ isReplying }) => {
    // A reply scrolls the page hundreds of times, and the composer stays where it is.
    if (isReplying) scrolls?.abort();
    if (isReplying || scrolls?.signal.aborted === false) return;
    scrolls = new AbortController();
    const untilReply = { ...tab, signal: AbortSignal.any([signal, scrolls.signal]) };
    listen(untilReply, 'scrollend', followOnceSettled);
    listen(untilReply, 'scroll', ({ target }) => box && (target as Node).contains(box) && place(false));
  });
  onEnd(tab, () => {
    resizes.disconnect();
    keepStrip();
    host.remove();
  });
  return {
    root,
    bar,
    stack,
    place: () => follow(),
    keepShown(next) {
      isWanted = next;
      follow();
    },
    onKey: (listener) => void keyListeners.push(listener),
  };
}
