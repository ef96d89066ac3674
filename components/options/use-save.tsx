import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type SettingsChange, updateSettings } from '@/lib/pages/options/update-settings';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import type { Settings } from '@/lib/shared/storage/settings';
import { ProblemLine } from './problem';

/** Resolves with the settings as they were, or with nothing if the save failed. */
export type Save = (change: SettingsChange) => Promise<Settings | undefined>;

/** A way to save, and the line that says when it failed. */
export function useSave(): [save: Save, failure: JSX.Element] {
  // A new object on each failure forces a redraw, which resets a switch that the browser has already flipped.
  const [failure, setFailure] = useState<{ text: string }>();
  async function save(change: SettingsChange): Promise<Settings | undefined> {
    try {
      const before = await updateSettings(change);
      setFailure(undefined);
      return before;
    } catch (error) {
      setFailure({ text: t('optionsSaveFailed', reasonOf(error)) });
      return undefined;
    }
  }
  return [save, <ProblemLine key="failure" text={failure?.text} />];
}
