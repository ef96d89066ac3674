import { browser } from 'wxt/browser';

/** Keys by shortcut name. A shortcut with no key is absent. */
export type BoundKeys = Record<string, string>;

/** The keys in force, which differ from the manifest's once the user, or a clash, has changed them. */
export async function readBoundKeys(): Promise<BoundKeys> {
  const commands = await browser.commands.getAll();
  return Object.fromEntries(
    // Firefox reports a key in the manifest's spelling.
    commands.flatMap(({ name, shortcut }) =>
      shortcut ? [[name, shortcut.replace('MacCtrl', 'Control')]] : [],
    ),
  );
}

/** Opens the browser's shortcut settings, which a plain link cannot reach in either browser. */
export async function openShortcutSettings(): Promise<void> {
  if (import.meta.env.FIREFOX) {
    await (browser.commands as unknown as { openShortcutSettings(): Promise<void> }).openShortcutSettings();
  } else {
    await browser.tabs.create({ url: 'chrome://extensions/shortcuts' });
  }
}
