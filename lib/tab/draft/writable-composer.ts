import type { Composer } from '@/lib/sites/composer';
import type { Context } from '../context';

/** Claude's editor is read-only for a few seconds after a reply. */
export function findWritableComposer(tab: Pick<Context, 'findComposer'>): Composer | undefined {
  const composer = tab.findComposer();
  return composer?.editor.matches(':read-write') ? composer : undefined;
}

export function nextWritableComposer(tab: Pick<Context, 'findComposer' | 'view'>): Promise<Composer> {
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
