import type { Composer } from '@/lib/sites/composer';
import type { PageReader } from '../chat/page-view';

/** Claude's editor is read-only for a few seconds after a reply. */
export function findWritableComposer(tab: Pick<PageReader, 'findComposer'>): Composer | undefined {
  const composer = tab.findComposer();
  return composer?.editor.matches(':read-write') ? composer : undefined;
}

export function nextWritableComposer(tab: Pick<PageReader, 'findComposer' | 'view'>): Promise<Composer> {
  return new Promise((resolve) => {
    const check = (): void => {
      const composer = findWritableComposer(tab);
      if (!composer) return;
      stop();
      resolve(composer);
    };
    const stop = tab.view.subscribe(check);
    check();
  });
}
