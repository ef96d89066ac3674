import type { Site } from '../layouts.ts';
import type { Router } from './router.ts';

/** The site's own shortcuts, and its habit of pulling stray typing into the composer. */
export function listenForKeys(site: Site, router: Router, takesKeysEarly: boolean) {
  const onClaude = site === 'claude';

  function shortcut(key: string, shift: boolean): boolean {
    if (key === 'k') document.querySelector<HTMLElement>('nav input')?.focus();
    else if (shift && key === 'o') router.navigate(onClaude ? '/new' : '/');
    else if (shift && key === 'i' && onClaude) router.navigate('/new?incognito');
    else return false;
    return true;
  }

  function onKeyDown(event: KeyboardEvent) {
    const { composer, conversation } = router.store.get().page;
    if (event.ctrlKey || event.metaKey) {
      if (shortcut(event.key.toLowerCase(), event.shiftKey)) event.preventDefault();
      return;
    }
    if (event.key === 'Escape' && onClaude && conversation.store.get().busy) void conversation.stop();
    // The target of a key typed in a shadow root is its host, so such a field counts as outside.
    const { target } = event;
    const inField =
      target instanceof HTMLElement &&
      (target.isContentEditable || target.matches('input, textarea, select'));
    if (inField || !/^\S$/u.test(event.key) || !event.isTrusted) return;
    event.preventDefault();
    composer.type(event.key);
  }

  function sendEarly(event: KeyboardEvent) {
    if (event.key !== 'Enter' || !router.store.get().page.composer.hooks.keyDown(event)) return;
    event.preventDefault();
    event.stopPropagation();
  }

  if (takesKeysEarly) document.addEventListener('keydown', sendEarly, true);
  if (onClaude) addEventListener('keydown', onKeyDown, true);
  else document.addEventListener('keydown', onKeyDown);
}
