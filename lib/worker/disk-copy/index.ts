import { browser } from 'wxt/browser';
import { DOWNLOADS_FOLDER } from '@/lib/shared/disk-copy/names';
import { hashSettings, withOfferAnswered } from '@/lib/shared/disk-copy/settings-offer';
import { handle } from '@/lib/shared/messages/channel';
import { askDiskCopy, type DiskRequest } from '@/lib/shared/messages/disk-copy';
import { watchChanges } from '@/lib/shared/storage/collected-changes';
import { recall, remember } from '@/lib/shared/storage/disk-memory';
import { loadDiskStatus, type Place, updateDiskStatus } from '@/lib/shared/storage/disk-status';
import { loadSettings, watchSettings } from '@/lib/shared/storage/settings';
import { abandonWrites, inTurn, keepCurrent, markDue, RETRY_ALARM, setRetryAlarm } from './keep-current';
import { newestSeq } from './read-store';

/** Changes that come close together share one write. */
const GATHER_MS = 1000;
const LAPSE_SHOWN = 'diskLapseShown';

let isScheduled = false;

/**
 * When the permission for the folder has ended and a change is waiting, opens Collected in a background tab,
 * where the user can renew it. It does so once for each lapse.
 */
async function showLapse(): Promise<void> {
  const status = await loadDiskStatus();
  if (status?.place !== 'folder' || !status.isLapsed) return browser.storage.session.remove(LAPSE_SHOWN);
  if ((await browser.storage.session.get(LAPSE_SHOWN))[LAPSE_SHOWN]) return;
  // With only private windows open, a tab of ours would bring up a new window.
  if ((await browser.windows.getAll()).every(({ incognito }) => incognito)) return;
  await browser.storage.session.set({ [LAPSE_SHOWN]: true });
  const url = browser.runtime.getURL('/collected.html');
  const open = await browser.runtime.getContexts({ documentUrls: [url] });
  if (open.length === 0) await browser.tabs.create({ url, active: false });
}

async function onChange(): Promise<void> {
  if (!(await markDue()) || isScheduled) return;
  isScheduled = true;
  setTimeout(() => {
    inTurn(async (signal) => {
      isScheduled = false;
      await keepCurrent(false, signal);
      await showLapse();
    }).catch(console.warn);
  }, GATHER_MS);
}

/** Whether items or settings are newer than the copy, by a change that the worker did not hear of. */
async function isBehind(): Promise<boolean> {
  const written = await recall('written');
  return (
    !written || written.seq < (await newestSeq()) || written.settings !== hashSettings(await loadSettings())
  );
}

async function catchUp(): Promise<void> {
  const status = await loadDiskStatus();
  if (!status?.place || status.needsUser) return setRetryAlarm();
  if (status.isDue || (await isBehind())) await onChange();
}

async function moveTo(place: Place | undefined): Promise<void> {
  const folder = place === 'folder' ? await recall('picked') : undefined;
  await remember({
    folder,
    picked: undefined,
    synced: undefined,
    sharedSettings: undefined,
    written: undefined,
  });
  await updateDiskStatus(() =>
    place ? { place, folderName: folder?.name ?? DOWNLOADS_FOLDER, isDue: true } : {},
  );
  await setRetryAlarm();
}

async function endOffer(): Promise<void> {
  await remember({ sharedSettings: withOfferAnswered((await recall('sharedSettings')) ?? {}) });
  await updateDiskStatus((status) => ({ ...status, offer: undefined, isDue: true }));
}

async function answer(request: DiskRequest): Promise<number> {
  if (request === 'dismiss-notes')
    return updateDiskStatus((status) => ({ ...status, notes: [] })).then(() => 0);
  const isMove = request === 'use-folder' || request === 'use-downloads' || request === 'switch-off';
  if (isMove) abandonWrites();
  return inTurn(async (signal) => {
    if (request === 'switch-off') await moveTo(undefined);
    else if (isMove) await moveTo(request === 'use-folder' ? 'folder' : 'downloads');
    const status = await loadDiskStatus();
    if (request === 'check' && status?.place && (await isBehind())) await markDue();
    if (request === 'offer-answered') await endOffer();
    const added = await keepCurrent(isMove || request === 'write', signal);
    if (request !== 'check') await browser.storage.session.remove(LAPSE_SHOWN);
    return added;
  });
}

/** Keeps the copy on disk current. Nothing here is awaited by a Collect. */
export function serveDiskCopy(): void {
  const startCatchUp = (): void => void catchUp().catch(console.warn);
  handle(askDiskCopy, answer);
  watchChanges(() => void onChange().catch(console.warn));
  watchSettings(startCatchUp);
  browser.alarms.onAlarm.addListener(({ name }) => name === RETRY_ALARM && startCatchUp());
  browser.runtime.onStartup.addListener(startCatchUp);
  startCatchUp();
}
