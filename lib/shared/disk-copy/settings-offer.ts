// The backup has room for one computer's settings. It holds those that were changed last, and a computer that finds
// new ones there offers them to its user.
import { hashText } from '../collected/compare-text';
import { adoptSettings, readBackupSettings } from '../collected/merge-settings';
import type { Settings } from '../storage/settings';

export interface SettingsMemory {
  /** What the backup held when we last read or wrote it. */
  inBackup?: unknown;
  /** The hash of our own settings at that time. */
  own?: number;
  /** Another computer's settings, until the user has answered. */
  offered?: unknown;
  /** The hash of the last ones that the user answered. */
  answered?: number;
}

/** Ignores the pause, which no restore brings back. */
export function hashSettings(settings: unknown): number {
  return hashText(JSON.stringify({ ...(settings as object), paused: undefined }));
}

function isWorthOffering(own: Settings, theirs: unknown): boolean {
  try {
    return adoptSettings(own, readBackupSettings(theirs)).names.length > 0;
  } catch {
    // The view says what is wrong with them.
    return true;
  }
}

/**
 * Decides what the backup is to hold, and what to offer. `found` is what it holds now. `ownHashes` are settings
 * that we may have written without noting it in `last`.
 */
export function reconcileSettings(
  own: Settings,
  found: unknown,
  last: SettingsMemory,
  ownHashes: number[],
): SettingsMemory {
  const hash = hashSettings(found);
  const isOurs = !found || ownHashes.includes(hash);
  const isNew = !isOurs && hash !== hashSettings(last.inBackup) && hash !== last.answered;
  const theirs = isNew ? found : last.offered;
  const offered = theirs && isWorthOffering(own, theirs) ? theirs : undefined;
  // After a reinstall the old settings stay in the backup until the user has answered.
  const hasChanged = last.own === undefined ? !offered : last.own !== hashSettings(own);
  return { ...last, inBackup: isOurs || hasChanged ? own : found, own: hashSettings(own), offered };
}

/** The user has answered, so their own settings go into the backup next. */
export function withOfferAnswered({ inBackup, offered }: SettingsMemory): SettingsMemory {
  return { inBackup, answered: hashSettings(offered) };
}
