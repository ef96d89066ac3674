import type { ComposerLayout, InsertMethod, Site } from './types';
import { findVisible, isEnabled } from './visible';

/** The place where the user types, as found in the page. The sites replace it, so look it up each time. */
export interface Composer {
  editor: HTMLElement;
  /** Holds the editor and its controls. */
  box: HTMLElement;
  /** The name of the known layout that the editor matches, if any. */
  layout?: string;
  insertion: InsertMethod[];
  mayQueue?: boolean;
  /** Send, enabled or not. */
  findSend(): HTMLElement | undefined;
  /** Something else stands in Send's place, because there is nothing to send. */
  showsIdle(): boolean;
  showsStop(): boolean;
}

function applyLayout(layout: ComposerLayout, editor: HTMLElement): Composer {
  const box = editor.closest<HTMLElement>(layout.box) ?? editor;
  const findSend = (): HTMLElement | undefined => findVisible(box, layout.send);
  return {
    editor,
    box,
    layout: layout.name,
    insertion: layout.insertion,
    mayQueue: layout.mayQueue,
    findSend,
    showsIdle: () => findVisible(box, layout.idle) !== undefined,
    showsStop: () =>
      Boolean(
        findVisible(box, layout.stop) ??
          (layout.replying && !findSend() && document.querySelector(layout.replying)),
      ),
  };
}

export function findKnownComposer(site: Site): Composer | undefined {
  for (const layout of site.composers) {
    const editor = findVisible(document, layout.editor);
    if (editor) return applyLayout(layout, editor);
  }
  return undefined;
}

/** Send, when the site would take a click on it now. */
export function findEnabledSend(composer: Composer): HTMLElement | undefined {
  const send = composer.findSend();
  return send && isEnabled(send) && !composer.showsStop() ? send : undefined;
}

/** Whether the site would send now. Where its controls cannot be told apart, a key may still send. */
export function offersSend(composer: Composer): boolean {
  const send = composer.findSend();
  return (send ? isEnabled(send) : !composer.showsIdle()) && !composer.showsStop();
}
