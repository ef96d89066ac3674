import type { StringKey } from '../i18n';
import type { DraftAction } from '../messages/draft';

export type Effect =
  | { type: 'draft'; action: DraftAction }
  | { type: 'mode'; mode: string }
  | { type: 'toggle-report' | 'in-page-panel' | 'side-panel' };

export interface Shortcut {
  /** Permanent: the browser stores the user's key under it. */
  name: string;
  label: StringKey;
  /** Absent where the browser, or another part of the worker, carries it out. */
  effect?: Effect;
  /** With Alt+Shift, the default key. Browsers allow four defaults. */
  digit?: number;
}

const template = (name: string): Effect => ({ type: 'draft', action: { type: 'template', name } });
const mode = (name: string): Effect => ({ type: 'mode', mode: name });

export const SHORTCUTS: readonly Shortcut[] = [
  { name: 'template-collect', label: 'shortcutTemplateCollect', effect: template('Collect'), digit: 1 },
  { name: 'template-cheat', label: 'shortcutTemplateCheat', effect: template('Cheat'), digit: 2 },
  { name: 'template-loop', label: 'shortcutTemplateLoop', effect: template('Loop'), digit: 3 },
  { name: 'template-new-chat', label: 'shortcutTemplateNewChat', effect: template('New Chat'), digit: 4 },
  { name: 'mode-default', label: 'shortcutModeDefault', effect: mode('Default') },
  { name: 'mode-creative', label: 'shortcutModeCreative', effect: mode('Creative') },
  { name: 'mode-writer', label: 'shortcutModeWriter', effect: mode('Writer') },
  { name: 'mode-code', label: 'shortcutModeCode', effect: mode('Code') },
  { name: 'mode-antidrift', label: 'shortcutModeAntidrift', effect: mode('Antidrift') },
  { name: 'mode-focus', label: 'shortcutModeFocus', effect: mode('Focus') },
  { name: 'overlay-report', label: 'shortcutToggleReport', effect: { type: 'toggle-report' } },
  { name: 'function-show', label: 'shortcutShow', effect: { type: 'draft', action: { type: 'show' } } },
  { name: 'collect-selection', label: 'shortcutCollectSelection' },
  { name: 'open-in-page-panel', label: 'shortcutInPagePanel', effect: { type: 'in-page-panel' } },
  { name: 'open-side-panel', label: 'shortcutSidePanel', effect: { type: 'side-panel' } },
  { name: '_execute_action', label: 'shortcutPopup' },
];

/** The name of the shortcut that inserts a template; the user's own templates have none. */
export function templateShortcut(templateName: string): string | undefined {
  return SHORTCUTS.find(
    ({ effect }) =>
      effect?.type === 'draft' && effect.action.type === 'template' && effect.action.name === templateName,
  )?.name;
}
