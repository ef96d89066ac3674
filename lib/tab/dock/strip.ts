const STRIP = 32;

/**
 * Keeps a strip above the composer free for the chip, so that banners and the last lines of a reply end above it.
 * Returns the way to keep it by another composer, or with none to give it up.
 */
export function createStrip(): (box?: HTMLElement) => void {
  let kept: { box: HTMLElement; original: string } | undefined;
  return (box) => {
    if (kept && kept.box !== box) {
      kept.box.style.marginTop = kept.original;
      kept = undefined;
    }
    if (!box || Number.parseFloat(getComputedStyle(box).marginTop) >= STRIP) return;
    kept ??= { box, original: box.style.marginTop };
    box.style.marginTop = `${STRIP}px`;
  };
}
