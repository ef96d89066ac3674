import { createCell, type Observable } from '@/lib/shared/observable';

/** `copy`: the clipboard took what we made of the site's Copy. `edit`: an edit went with its prefix rebuilt. */
export type Capability = 'bubble-fold' | 'reply-fold' | 'copy' | 'edit';

const seen = createCell<ReadonlySet<Capability>>(new Set());

/** What has worked in this page since it loaded. */
export const seenWorking: Observable<ReadonlySet<Capability>> = seen;

export function noteWorking(capability: Capability): void {
  if (!seen.get().has(capability)) seen.set(new Set([...seen.get(), capability]));
}
