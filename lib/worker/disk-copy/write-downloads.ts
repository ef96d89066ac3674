import { browser } from 'wxt/browser';
import { FILE_LIMIT_MB, MEGABYTE, type StoredItem } from '@/lib/shared/collected/item';
import { isWholeCopyDue } from '@/lib/shared/disk-copy/decisions';
import { DOWNLOADS_FOLDER, fileName, KINDS, type Kind, timeInName } from '@/lib/shared/disk-copy/names';
import { t } from '@/lib/shared/i18n';
import { recall, remember } from '@/lib/shared/storage/disk-memory';
import { loadSettings } from '@/lib/shared/storage/settings';
import { sleep } from '@/lib/shared/wait';
import { hashSettings } from './merge-file';
import { type Write, writeCopy } from './write-copy';
import type { Occasion, WriteOutcome } from './write-folder';

/** Chromium's worker has no object URLs, so there a file travels as a data URL, which must stay modest. */
const LIMIT_MB = import.meta.env.FIREFOX ? FILE_LIMIT_MB : 16;
const TYPES = { backup: 'application/json', markdown: 'text/markdown' };
const POLL_MS = 100;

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
    id = await browser.downloads.download({ url, filename, conflictAction: 'uniquify', saveAs: false });
    for (;;) {
      const [item] = await browser.downloads.search({ id });
      if (item?.state === 'complete') return;
      if (!item || item.error) throw new Error(t('diskDownloadFailed', item?.error ?? 'USER_CANCELED'));
      if (signal.aborted) await browser.downloads.cancel(id);
      signal.throwIfAborted();
      await sleep(POLL_MS);
    }
  } finally {
    if (import.meta.env.FIREFOX) URL.revokeObjectURL(url);
    // The browser's list of downloads would fill up, and would keep a data URL's whole text.
    if (id !== undefined) await browser.downloads.erase({ id });
  }
}

/** A download cannot be read back, so no file can be shown to be unedited: each write makes new ones. */
export async function writeDownloads({ isDue, isAsked, signal }: Occasion): Promise<WriteOutcome> {
  const outcome = { isWritten: isDue, added: 0, leftAlone: [] };
  if (!isDue) return outcome;
  const last = await recall('written');
  // Names count in seconds, and two writes must not share one.
  if (last && timeInName(last.at) === timeInName(Date.now())) await sleep(1000);
  const at = Date.now();
  const series = (await recall('series')) ?? crypto.randomUUID().slice(0, 4);
  await remember({ series });
  const isWhole = isAsked || !last || isWholeCopyDue(await recall('wholeCopy'), at);
  const includes = ({ seq, editedAt = 0, deletedAt = 0 }: StoredItem): boolean =>
    isWhole || seq > last.seq || Math.max(editedAt, deletedAt) >= last.at;

  const files: { name: string; kind: Kind; data: Blob[] }[] = [];
  async function open(kind: Kind, part: number): Promise<Write> {
    const data: Blob[] = [];
    files.push({ name: fileName(kind, part, { time: timeInName(at), series, isWhole }), kind, data });
    return async (blob) => void data.push(blob);
  }
  const settings = await loadSettings();
  const { seq } = await writeCopy({
    kinds: KINDS,
    settings,
    limit: LIMIT_MB * MEGABYTE,
    open,
    includes,
    signal,
  });
  let bytes = 0;
  // The backup's first part goes last: a restore takes it as the sign that the others are complete.
  for (const { name, kind, data } of files.toReversed()) {
    const blob = new Blob(data, { type: TYPES[kind] });
    await download(name, blob, signal);
    bytes += blob.size;
  }
  await remember({
    written: { seq, settings: hashSettings(settings), at },
    ...(isWhole && { wholeCopy: { at, bytes } }),
  });
  return outcome;
}
