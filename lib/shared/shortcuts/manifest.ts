import { SHORTCUTS } from './shortcuts';

/** The manifest's `commands`. On macOS Option+Shift types characters, so Control stands in for Alt. */
export const MANIFEST_SHORTCUTS = Object.fromEntries(
  SHORTCUTS.map(({ name, label, digit }) => [
    name,
    {
      description: `__MSG_${label}__`,
      ...(digit && { suggested_key: { default: `Alt+Shift+${digit}`, mac: `MacCtrl+Shift+${digit}` } }),
    },
  ]),
);
