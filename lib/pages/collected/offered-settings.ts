// Settings that the worker found in the folder's backup. Only a click in one of our pages applies them.
import { adoptSettings, mergeSettings } from '@/lib/shared/collected/merge-settings';
import { send } from '@/lib/shared/messages/channel';
import { askDiskCopy } from '@/lib/shared/messages/disk-copy';
import { recall } from '@/lib/shared/storage/disk-memory';
import { loadSettings, type Settings } from '@/lib/shared/storage/settings';
import { updateSettings } from '../options/update-settings';
import { type CheckedSettings, checkSettings } from './check-settings';

export interface SettingsOffer extends CheckedSettings {
  /** What taking them would change. */
  names: string[];
}

export async function readOffer(): Promise<SettingsOffer> {
  const own = await loadSettings();
  const checked = checkSettings((await recall('sharedSettings'))?.offered, own);
  return { ...checked, names: adoptSettings(own, checked.settings).names };
}

export async function declineOffer(): Promise<undefined> {
  await send(askDiskCopy, 'offer-answered');
}

export async function acceptOffer(theirs: Partial<Settings>): Promise<void> {
  await updateSettings((own) => adoptSettings(own, theirs).change);
  await send(askDiskCopy, 'offer-answered');
}

/** For a restore: takes the settings that replace no choice of the user's. The others stay on offer. */
export async function restoreOffered(): Promise<boolean> {
  const { settings } = await readOffer();
  const before = await updateSettings((own) => mergeSettings(own, settings).additions);
  await send(askDiskCopy, 'check');
  return Object.keys(mergeSettings(before, settings).additions).length > 0;
}
