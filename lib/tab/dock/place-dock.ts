import { coversContent } from './covers';
import { fitChip } from './fit-chip';

const MARGIN = 8;
const BAR_HEIGHT = 24;
const STACK_WIDTH = 440;
const PANEL_WIDTH = 680;
const ROOM_FOR_PANEL = 380;
const CARD_REACH = 200;

/** Above the composer, below it and beside it, in the order in which they are tried. */
function spotsBy(frame: DOMRect, width: number): DOMRect[] {
  const lefts = [frame.left + MARGIN, frame.right - width - MARGIN];
  const rows = [frame.top - BAR_HEIGHT - 4, frame.bottom + 4];
  return [
    ...rows.flatMap((top) => lefts.map((left) => [left, top])),
    [frame.right + MARGIN, frame.top],
    [frame.left - MARGIN - width, frame.top],
  ].map(([left, top]) => new DOMRect(left, top, width, BAR_HEIGHT));
}

const isInWindow = ({ left, top, right, bottom }: DOMRect): boolean =>
  left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;

/**
 * Puts the chip in a spot by the composer that covers none of the site's text or controls, and returns the
 * spot's number. It stays in `lastSpot` while that is free, so that it does not hop as lines scroll by.
 * `siteMessage` is where the site shows an error of its own. The cards are moved so as not to cover it.
 */
export function placeDock(
  host: HTMLElement,
  bar: HTMLElement,
  composer: DOMRect | undefined,
  lastSpot: number,
  siteMessage?: DOMRect,
): number {
  const frame = composer ?? new DOMRect(MARGIN, innerHeight - MARGIN, innerWidth - 2 * MARGIN, 0);
  const set = (name: string, value: number): void => host.style.setProperty(name, `${Math.round(value)}px`);
  set('--room', Math.min(frame.width, innerWidth) - 2 * MARGIN);
  bar.className = 'bar';
  fitChip(bar);
  const spots = spotsBy(frame, bar.offsetWidth);
  const spot = [spots[lastSpot], ...spots].find(
    (each) => each && isInWindow(each) && (bar.hidden || !coversContent(each)),
  );
  // With no free spot the chip shrinks to its dot, on the composer's edge.
  bar.classList.toggle('tucked', !spot);
  const { left, top } = spot ?? { left: frame.left + frame.width / 2, top: Math.max(0, frame.top) };

  const isNear =
    siteMessage && siteMessage.bottom > top - CARD_REACH && siteMessage.top < frame.bottom + CARD_REACH;
  const lift = isNear ? Math.max(0, top - siteMessage.top) : 0;
  const drop = Math.max(frame.bottom - top, BAR_HEIGHT, isNear ? siteMessage.bottom - top : 0) + 6;
  const roomBelow = innerHeight - top - BAR_HEIGHT - 6;
  const isBelow = top > frame.bottom ? roomBelow > ROOM_FOR_PANEL : top < ROOM_FOR_PANEL && roomBelow > top;
  host.toggleAttribute('data-below', isBelow);
  const shiftFor = (width: number): number =>
    Math.max(MARGIN, Math.min(left, innerWidth - MARGIN - width)) - left;
  set('left', left);
  set('top', top);
  set('--stack-drop', drop);
  set('--stack-lift', lift);
  set('--stack-height', (isBelow ? roomBelow : top - lift) - 2 * MARGIN);
  set('--stack-shift', shiftFor(STACK_WIDTH));
  set('--panel-shift', shiftFor(PANEL_WIDTH));
  set('--stack-room', innerWidth - 2 * MARGIN);
  return spot ? spots.indexOf(spot) : 0;
}
