import type { StringKey } from '../i18n';
import type { DraftAction } from '../messages/draft';
import type { Settings } from '../storage/settings';

/** The user's own template or mode at this place in its list in Options, counted from 1. */
export interface OwnSlot {
  type: 'own';
  list: 'ownTemplates' | 'ownModes';
  place: number;
}

export type Effect =
  | { type: 'draft'; action: DraftAction }
  | { type: 'mode'; mode: string }
  | OwnSlot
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

const ownTemplate = (place: 1 | 2 | 3 | 4 | 5): Shortcut => ({
  name: `own-template-${place}`,
  label: `shortcutOwnTemplate${place}`,
  effect: { type: 'own', list: 'ownTemplates', place },
});
const ownMode = (place: 1 | 2 | 3): Shortcut => ({
  name: `own-mode-${place}`,
  label: `shortcutOwnMode${place}`,
  effect: { type: 'own', list: 'ownModes', place },
});

export const SHORTCUTS: readonly Shortcut[] = [
  { name: 'template-collect', label: 'shortcutTemplateCollect', effect: template('Collect'), digit: 1 },
  { name: 'template-cheat', label: 'shortcutTemplateCheat', effect: template('Cheat'), digit: 2 },
  { name: 'template-loop', label: 'shortcutTemplateLoop', effect: template('Loop'), digit: 3 },
  { name: 'template-new-chat', label: 'shortcutTemplateNewChat', effect: template('New Chat'), digit: 4 },
  ...([1, 2, 3, 4, 5] as const).map(ownTemplate),
  { name: 'mode-default', label: 'shortcutModeDefault', effect: mode('Default') },
  { name: 'mode-creative', label: 'shortcutModeCreative', effect: mode('Creative') },
  { name: 'mode-writer', label: 'shortcutModeWriter', effect: mode('Writer') },
  { name: 'mode-code', label: 'shortcutModeCode', effect: mode('Code') },
  { name: 'mode-antidrift', label: 'shortcutModeAntidrift', effect: mode('Antidrift') },
  { name: 'mode-focus', label: 'shortcutModeFocus', effect: mode('Focus') },
  ...([1, 2, 3] as const).map(ownMode),
  { name: 'overlay-report', label: 'shortcutToggleReport', effect: { type: 'toggle-report' } },
  { name: 'function-show', label: 'shortcutShow', effect: { type: 'draft', action: { type: 'show' } } },
  { name: 'challenge', label: 'shortcutChallenge', effect: { type: 'draft', action: { type: 'challenge' } } },
  { name: 'run-loop', label: 'shortcutRunLoop', effect: { type: 'draft', action: { type: 'run-loop' } } },
  { name: 'collect-selection', label: 'shortcutCollectSelection' },
  { name: 'open-in-page-panel', label: 'shortcutInPagePanel', effect: { type: 'in-page-panel' } },
  { name: 'open-side-panel', label: 'shortcutSidePanel', effect: { type: 'side-panel' } },
  { name: '_execute_action', label: 'shortcutPopup' },
];

/** The name of the entry in a slot; undefined for an empty one. */
export function nameIn({ list, place }: OwnSlot, settings: Settings): string | undefined {
  return settings[list][place - 1]?.name;
}

/** What a slot's key does with these settings; undefined for an empty slot. */
export function effectOf(slot: OwnSlot, settings: Settings): Effect | undefined {
  const name = nameIn(slot, settings);
  return name === undefined ? undefined : (slot.list === 'ownModes' ? mode : template)(name);
}
