import type { InlineConfig } from 'vite';

/** Modules that WXT puts in every content script, and what a chat page gets in their place. */
const STAND_INS = {
  // The native promises suffice.
  'webextension-polyfill/dist/browser.mjs':
    'export const browser = globalThis.browser?.runtime?.id ? globalThis.browser : globalThis.chrome;',
  // The script keeps its own lifetime, in lib/tab/copies.
  'wxt/dist/utils/content-script-context.mjs': 'export class ContentScriptContext {}',
};

/** Sets up the build of the script that every chat page loads. */
export function keepSmall(config: InlineConfig): void {
  config.plugins?.unshift({
    name: 'stand-ins',
    enforce: 'pre',
    load: (id) => Object.entries(STAND_INS).find(([path]) => id.endsWith(path))?.[1],
  });
}
