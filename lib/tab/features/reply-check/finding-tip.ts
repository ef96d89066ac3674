import { t } from '@/lib/shared/i18n';
import { button, element } from '@/lib/tab/dock/element';
import { DISPLAY } from '@/lib/tab/leftovers';
import { listen, swallow } from '@/lib/tab/lifetime';
import type { ReplyCheckNeeds } from './needs';

export interface Underline {
  range: Range;
  rule: string;
  /** Only for agreement, which may have been given under pressure. */
  onChallenge?(): void;
}

const MARGIN_PX = 6;
/** How far the pointer may stray on its way from a mark to the button in its tip. */
const REACH_PX = 16;
const STYLE = 'inset:auto;margin:0;padding:3px 8px;color:inherit;font-size:12px';

export interface FindingTip {
  /** Highlights cannot take the focus, so each mark gets an unseen stop in the tab order. */
  drawStops(marks: Underline[]): HTMLElement;
  hide(): void;
}

/** Names the rule of the mark under the pointer, or of the one whose stop has the focus. */
export function mountFindingTip(tab: ReplyCheckNeeds, allMarks: () => Underline[]): FindingTip {
  const tip = element('div', { class: 'card', 'data-part': 'finding', role: 'tooltip', popover: 'manual' });
  tip.style.cssText = STYLE;
  tab.dock.root.append(tip);
  let shown: Underline | undefined;
  let focused: Underline | undefined;

  function challenge(): void {
    const mark = shown;
    hide();
    mark?.onChallenge?.();
  }
  const challengeButton = button({ title: t('controlsChallengePurpose') }, challenge, t('controlsChallenge'));
  challengeButton.style.marginInline = '8px -4px';
  // The button must not take the focus from a mark's stop, which would close the tip before the click.
  tip.addEventListener('mousedown', (event) => event.preventDefault());

  function isNearButton(x: number, y: number): boolean {
    if (!shown?.onChallenge) return false;
    const { left, right, top, bottom } = tip.getBoundingClientRect();
    return Math.max(left - x, x - right, top - y, y - bottom) <= REACH_PX;
  }

  const onScroll = (): void => show(focused);

  function show(mark?: Underline, line = mark?.range.getClientRects()[0]): void {
    if (!(mark || shown) || !tip.isConnected) return;
    shown = mark;
    tip.togglePopover(line !== undefined);
    // A streaming reply scrolls all the time, so this is heard only while the tip shows.
    window.removeEventListener('scroll', onScroll, true);
    if (!mark || !line) return;
    window.addEventListener('scroll', onScroll, { capture: true, signal: tab.signal });
    tip.replaceChildren(mark.rule, ...(mark.onChallenge ? [challengeButton] : []));
    tip.role = mark.onChallenge ? 'group' : 'tooltip';
    tip.style.pointerEvents = mark.onChallenge ? 'auto' : 'none';
    const above = line.top - tip.offsetHeight - MARGIN_PX;
    tip.style.top = `${above < 0 ? line.bottom + MARGIN_PX : above}px`;
    tip.style.left = `${Math.max(0, Math.min(line.left, innerWidth - tip.offsetWidth - MARGIN_PX))}px`;
  }

  listen(tab, 'pointermove', ({ target, clientX: x, clientY: y }) => {
    if (isNearButton(x, y)) return;
    for (const mark of allMarks()) {
      if (!mark.range.intersectsNode(target as Node)) continue;
      const lines = [...mark.range.getClientRects()];
      const line = lines.find(
        ({ left, right, top, bottom }) => x >= left && x <= right && y >= top && y <= bottom,
      );
      if (line) return show(mark, line);
    }
    show(focused);
  });
  function hide(): void {
    focused = undefined;
    show();
  }
  listen(tab, 'keydown', (event) => {
    if (event.key === 'Escape') hide();
    if (!focused?.onChallenge || !/^(?: |Enter)$/.test(event.key)) return;
    swallow(event);
    shown = focused;
    challenge();
  });

  function drawStop(mark: Underline): HTMLElement {
    const stop = element('span', {
      tabindex: '0',
      role: mark.onChallenge ? 'button' : 'note',
      'aria-label': `${mark.rule}: ${mark.range}${mark.onChallenge ? ` ${t('controlsChallenge')}` : ''}`,
    });
    stop.addEventListener('focus', () => {
      focused = mark;
      // The browser scrolls to the stop after this event.
      requestAnimationFrame(() => {
        mark.range.startContainer.parentElement?.scrollIntoView({ block: 'nearest' });
        show(focused);
      });
    });
    stop.addEventListener('blur', hide);
    return stop;
  }

  return {
    hide,
    drawStops(marks) {
      const stops = document.createElement('sis-findings');
      stops.style.cssText = `position:absolute;opacity:0;display:${DISPLAY.ours}`;
      stops.attachShadow({ mode: 'open' }).append(...marks.map(drawStop));
      return stops;
    },
  };
}
