import { browser } from 'wxt/browser';
import { findFile } from '@/lib/shared/disk-copy/find-file';
import { fileName, KINDS } from '@/lib/shared/disk-copy/names';
import { t } from '@/lib/shared/i18n';
import { send } from '@/lib/shared/messages/channel';
import { askDiskCopy } from '@/lib/shared/messages/disk-copy';
import { recall, remember } from '@/lib/shared/storage/disk-memory';
import type { Place } from '@/lib/shared/storage/disk-status';
import { restoreOffered } from './offered-settings';
import type { Restored } from './restore-files';

const DOWNLOADS = { permissions: ['downloads' as const] };

/** Firefox and Brave have no directory handles. */
export const canPickFolder = (): boolean => typeof window.showDirectoryPicker === 'function';

/** A browser that cannot show its prompt in the side panel answers there as if the user had said no. */
const isInSidePanel = (): boolean => location.pathname === '/sidepanel.html';

/** Undefined if the user cancels. */
async function pickFolder(): Promise<FileSystemDirectoryHandle | undefined> {
  // A page can start the picker only in a folder that it knows, or in a standard one such as Documents. Chrome
  // refuses Documents itself, so the text beside the button says to go into it.
  const startIn = (await recall('folder')) ?? 'documents';
  try {
    return await window.showDirectoryPicker?.({ id: 'collected', mode: 'readwrite', startIn });
  } catch (error) {
    if (!(error instanceof DOMException && error.name === 'AbortError')) throw error;
    if (isInSidePanel()) throw new Error(t('diskUseTab'));
    return undefined;
  }
}

async function keepIn(folder: FileSystemDirectoryHandle): Promise<number> {
  await remember({ picked: folder });
  return send(askDiskCopy, 'use-folder');
}

async function allowDownloads(): Promise<void> {
  if (!(await browser.permissions.request(DOWNLOADS))) throw new Error(t('diskRefused'));
}

/** Call in a click. Resolves with the number of items taken in from the folder. */
export async function choosePlace(): Promise<number | undefined> {
  if (canPickFolder()) {
    const folder = await pickFolder();
    return folder && keepIn(folder);
  }
  await allowDownloads();
  return send(askDiskCopy, 'use-downloads');
}

/** Call in a click. The copy goes on in that folder. */
export async function restoreFromFolder(): Promise<Restored | undefined> {
  const folder = await pickFolder();
  if (!folder) return undefined;
  const files = await Promise.all(KINDS.map((kind) => findFile(folder, fileName(kind, 1))));
  if (!files.some(Boolean)) throw new Error(t('diskNoCopy'));
  const added = await keepIn(folder);
  // Settings that cannot be read stay on offer, and the offer says why.
  return { added, addedSettings: await restoreOffered().catch(() => false), problems: [] };
}

/** Call in a click. */
export async function renewGrant(place: Place): Promise<number> {
  if (place === 'downloads') await allowDownloads();
  else if ((await (await recall('folder'))?.requestPermission({ mode: 'readwrite' })) !== 'granted')
    throw new Error(t(isInSidePanel() ? 'diskUseTab' : 'diskRefused'));
  return send(askDiskCopy, 'write');
}

/** The files stay, and the permission goes. */
export async function switchOff(): Promise<undefined> {
  await send(askDiskCopy, 'switch-off');
  await browser.permissions.remove(DOWNLOADS);
}
