import { browser } from 'wxt/browser';

export type StringKey =
  | keyof typeof import('./strings/core.json')
  | keyof typeof import('./strings/surfaces.json')
  | keyof typeof import('./strings/options.json')
  | keyof typeof import('./strings/commands.json')
  | keyof typeof import('./strings/templates.json')
  | keyof typeof import('./strings/projects.json')
  | keyof typeof import('./strings/collected.json')
  | keyof typeof import('./strings/capture.json')
  | keyof typeof import('./strings/fold.json')
  | keyof typeof import('./strings/disk-copy.json')
  | keyof typeof import('./strings/reply-check.json')
  | keyof typeof import('./strings/diagnostics.json');

/** An interface string from `_locales`, with `$1`, `$2`… filled in. */
export function t(key: StringKey, ...values: (string | number)[]): string {
  try {
    return browser.i18n.getMessage(key as '@@ui_locale', values.map(String));
  } catch (error) {
    // A chat page's script can outlive a disabled or updated extension. The lookup then throws, and the text
    // is no longer needed.
    if (browser.runtime?.id) throw error;
    return '';
  }
}
