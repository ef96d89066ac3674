const MARGIN = 8;
const BAR_HEIGHT = 24;
const STACK_WIDTH = 440;
const ROOM_FOR_PANEL = 380;
const CONTROLS = 'button, a[href], input, select, textarea, [role=button], [role=option], [role=menuitem]';

function coversControl(host: Element, left: number, top: number, width: number): boolean {
  for (let x = left + 2; x < left + width + 14; x += 16) {
    for (const y of [top + 3, top + BAR_HEIGHT - 3]) {
      const under = document
        .elementsFromPoint(Math.min(x, left + width - 2), y)
        .find((found) => found !== host);
      if (under?.closest(CONTROLS)) return true;
    }
  }
  return false;
}

/** Puts the chip in the first spot by the composer that covers none of the site's controls. */
export function placeDock(host: HTMLElement, bar: HTMLElement, composer: DOMRect | undefined): void {
  const frame = composer ?? new DOMRect(MARGIN, innerHeight - MARGIN, innerWidth - 2 * MARGIN, 0);
  const { style } = host;
  style.setProperty('--room', `${Math.min(frame.width, innerWidth) - 2 * MARGIN}px`);
  const width = bar.offsetWidth;
  const above = frame.top - BAR_HEIGHT - 6;
  const lefts = [frame.left + MARGIN, frame.right - width - MARGIN];
  const spots = [above, frame.bottom + 4, above - 40, above - 80]
    .filter((top) => top >= 0 && top + BAR_HEIGHT <= innerHeight)
    .flatMap((top) => lefts.map((left) => [Math.max(MARGIN, left), top] as const));
  const [left, top] = spots.find(([x, y]) => !coversControl(host, x, y, width)) ??
    spots[0] ?? [MARGIN, MARGIN];

  const drop = Math.max(frame.bottom - top, BAR_HEIGHT) + 6;
  const roomBelow = innerHeight - top - drop;
  const isBelow = top > frame.top ? roomBelow > 160 : top < ROOM_FOR_PANEL && roomBelow > top;
  host.toggleAttribute('data-below', isBelow);
  style.left = `${Math.round(left)}px`;
  style.top = `${Math.round(top)}px`;
  style.setProperty('--stack-drop', `${drop}px`);
  style.setProperty('--stack-height', `${(isBelow ? roomBelow : top) - 2 * MARGIN}px`);
  const stackLeft = Math.max(MARGIN, Math.min(left, innerWidth - MARGIN - STACK_WIDTH));
  style.setProperty('--stack-shift', `${stackLeft - left}px`);
  style.setProperty('--stack-room', `${innerWidth - MARGIN - stackLeft}px`);
}
