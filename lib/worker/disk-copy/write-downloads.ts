import { browser } from 'wxt/browser';
import { backupLayout } from '@/lib/shared/collected/backup-file';
import { FILE_LIMIT_MB, MEGABYTE } from '@/lib/shared/collected/item';
import { lastChangeOf } from '@/lib/shared/collected/item-history';
import { layOutFiles } from '@/lib/shared/collected/lay-out-files';
import { MARKDOWN_LAYOUT } from '@/lib/shared/collected/markdown-file';
import { DOWNLOADS_FOLDER, fileName, KINDS, timeInName } from '@/lib/shared/disk-copy/names';
import { hashSettings } from '@/lib/shared/disk-copy/settings-offer';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { recall, remember } from '@/lib/shared/storage/disk-memory';
import { loadSettings } from '@/lib/shared/storage/settings';
import { sleep } from '@/lib/shared/wait';
import { runInSlices } from './give-way';
import { readStore } from './read-store';
import type { Occasion, WriteOutcome } from './sync-folder';

/** Chromium's worker has no object URLs, so there a file travels as a data URL, which must stay modest. */
const LIMIT_MB = import.meta.env.FIREFOX ? FILE_LIMIT_MB : 16;
const TYPES = { backup: 'application/json', markdown: 'text/markdown' };
const POLL_MS = 100;
const DAY_MS = 24 * 60 * 60_000;
const SMALL_COPY = MEGABYTE / 4;
const BYTES_A_DAY = 10 * MEGABYTE;

/** A failure that trying again by ourselves would only repeat, with another dialog or another stray file. */
export class NeedsUser extends Error {}

/** No file in Downloads is ever replaced, so the larger a whole copy is, the less often one is made. */
export function isWholeCopyDue(last: { at: number; bytes: number } | undefined, now: number): boolean {
  if (!last || last.bytes <= SMALL_COPY || now < last.at) return true;
  return now - last.at >= (last.bytes / BYTES_A_DAY) * DAY_MS;
}

function stoppedBy(reason: string): Error {
  return /cancel/i.test(reason)
    ? new NeedsUser(t('diskDownloadCancelled'))
    : new Error(t('diskDownloadFailed', reason));
}

/**
 * In Chromium, the name that we ask for is ignored if any extension listens for the names of downloads. A
 * restore finds the files by their names, so a wrong one is a failure.
 */
function assertNamed(name: string, path: string): void {
  const savedAs = path.split(/[\\/]/).at(-1) as string;
  if (savedAs !== name) throw new NeedsUser(t('diskDownloadRenamed', savedAs));
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(blob);
  });
}

async function download(name: string, blob: Blob, signal: AbortSignal): Promise<void> {
  const url = import.meta.env.FIREFOX ? URL.createObjectURL(blob) : await dataUrl(blob);
  const filename = `${DOWNLOADS_FOLDER}/${name}`;
  let id: number | undefined;
  try {
    id = await browser.downloads
      .download({ url, filename, conflictAction: 'uniquify', saveAs: false })
      .catch((error) => Promise.reject(stoppedBy(reasonOf(error))));
    for (;;) {
      const [item] = await browser.downloads.search({ id });
      if (item?.state === 'complete') return assertNamed(name, item.filename);
      if (!item || item.error) throw stoppedBy(item?.error ?? 'USER_CANCELED');
      if (signal.aborted) await browser.downloads.cancel(item.id);
      signal.throwIfAborted();
      await sleep(POLL_MS);
    }
  } finally {
    if (import.meta.env.FIREFOX) URL.revokeObjectURL(url);
    // The browser's list of downloads would fill up, and would keep a data URL's whole text.
    if (id !== undefined) await browser.downloads.erase({ id });
  }
}

/**
 * Each write makes new files. A download cannot be read back, so replacing one could destroy the user's
 * edits.
 */
export async function writeDownloads({ isDue, isAsked, signal }: Occasion): Promise<WriteOutcome> {
  const outcome = { isWritten: isDue, added: 0 };
  if (!isDue) return outcome;
  const last = await recall('written');
  // Names count in seconds, and two writes must not share one.
  if (last && timeInName(last.at) === timeInName(Date.now())) await sleep(1000);
  const at = Date.now();
  const series = (await recall('series')) ?? crypto.randomUUID().slice(0, 4);
  await remember({ series });
  const isWhole = isAsked || !last || isWholeCopyDue(await recall('wholeCopy'), at);
  const [stored, settings] = [await readStore(signal), await loadSettings()];
  const items = stored.filter((item) => isWhole || item.seq > last.seq || lastChangeOf(item) >= last.at);
  const contents = {
    backup: { items, layout: backupLayout(settings, new Date(at), (await recall('erased')) ?? []) },
    markdown: { items: items.filter(({ deletedAt }) => deletedAt === undefined), layout: MARKDOWN_LAYOUT },
  };
  let bytes = 0;
  // The backup's first part goes last: a restore takes it as the sign that the others are complete.
  for (const kind of KINDS.toReversed()) {
    const steps = layOutFiles(contents[kind].items, contents[kind].layout, LIMIT_MB * MEGABYTE);
    for (const [index, part] of [...(await runInSlices(steps, signal)).entries()].toReversed()) {
      const name = fileName(kind, index + 1, { time: timeInName(at), series, isWhole });
      await download(name, new Blob([part], { type: TYPES[kind] }), signal);
      bytes += part.size;
    }
  }
  await remember({
    written: { seq: stored.at(-1)?.seq ?? 0, settings: hashSettings(settings), at },
    ...(isWhole && { wholeCopy: { at, bytes } }),
  });
  return outcome;
}
