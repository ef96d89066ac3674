import { readFile } from 'node:fs/promises';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { sample } from '../scope.ts';
import {
  block,
  chooseFile,
  collectBlock,
  faultReached,
  fixturePath,
  inWorker,
  seedStore,
  storedItems,
  storedTexts,
} from './support/collected.ts';
import {
  askWorker,
  BACKUP,
  copyIsCurrent,
  keepInStandInFolder,
  MARKDOWN,
  standInFolder,
  standInForPicker,
  unnumberedItems,
} from './support/disk-copy.ts';
import { axeViolations, isFirefox, openReady, screenshot, useApp } from './support/index.ts';
import { openInTab, type Surface } from './support/surfaces.ts';

const NARROW = { viewport: { width: 320, height: 760 } };
const shows = (view: Surface, selector: string) => expect.poll(() => view.text(selector));

async function looksRight(view: Surface, name: string) {
  await screenshot(view.page, `disk-${name}`);
  expect(await axeViolations(view.page)).toEqual([]);
  expect(await view.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
}

/** Sent as source. Half of the next data reaches the swap file, and then the disk is full or hangs. */
function breakDisk(fault: 'full' | 'stall') {
  const { write } = FileSystemWritableFileStream.prototype;
  globalThis.mendDisk = () => Object.assign(FileSystemWritableFileStream.prototype, { write });
  FileSystemWritableFileStream.prototype.write = async function (data: Blob) {
    await write.call(this, data.slice(0, data.size >> 1));
    if (fault === 'full') throw new DOMException('', 'QuotaExceededError');
    await chrome.storage.session.set({ faultReached: true });
    await new Promise(() => {});
  };
}

describe.skipIf(isFirefox)('a copy in a folder', () => {
  const app = useApp({});
  const folder = standInFolder(app);
  const file = (name: string) => expect.poll(() => folder.read(name));
  beforeEach(() => seedStore(app).then(folder.remove));
  afterEach(() => askWorker(app, 'switch-off'));

  it('follows a Collect, a setting and an import with the worker stopped, until it is switched off', async () => {
    await (await keepInStandInFolder(app)).page.close();
    await app.stopWorker();
    const chat = await openReady(app, 'hub');
    const item = await collectBlock(chat, 'Later');
    await file(MARKDOWN).toContain(item);
    await app.setSettings({ ownProtocol: 'My own text' });
    await file(BACKUP).toContain('My own text');

    const view = await openInTab(app, 'collected.html');
    await shows(view, '.disk-written').toMatch(/^The copy in the folder “Notes” was last written .*\d.*\.$/);
    await looksRight(view, 'on');
    await view.click('Backup');
    await app.stopWorker();
    await chooseFile(view.page, 'more.md', block('Item: imported'));
    await file(MARKDOWN).toContain('Item: imported');

    await view.click('Switch off');
    await shows(view, '.disk-copy').toContain('The copy is off');
    const last = await folder.read(MARKDOWN);
    await chat.page.bringToFront();
    await collectBlock(chat, 'Unwritten');
    await askWorker(app, 'write');
    expect(await folder.read(MARKDOWN)).toBe(last);
  });

  it('confirms a Collect and keeps the last copy while a write hangs, is cut off or finds the disk full', async () => {
    await (await keepInStandInFolder(app)).page.close();
    const chat = await openReady(app, 'shell');
    const both = () => Promise.all([MARKDOWN, BACKUP].map(folder.read));
    const good = await both();
    await inWorker(app, `(${breakDisk})('stall')`);
    await collectBlock(chat, 'First');
    await faultReached(app);
    const second = await collectBlock(chat, 'Second');
    expect(await both()).toEqual(good);
    await app.stopWorker();
    await inWorker(app, '0');
    await file(MARKDOWN).toContain(second);
    await copyIsCurrent(app);

    const mended = await both();
    await inWorker(app, `(${breakDisk})('full')`);
    const third = await collectBlock(chat, 'Third');
    const view = await openInTab(app, 'sidepanel.html#collected', { ...NARROW, dark: true });
    await shows(view, '[role=alert]').toBe('The copy on disk could not be written. The disk is full.');
    await shows(view, '.disk-written').toContain('Newer changes are waiting');
    await looksRight(view, 'failed');
    expect(await both()).toEqual(mended);
    await inWorker(app, 'void mendDisk()');
    await view.click('Try again');
    await shows(view, '[role=alert]').toBe('');
    expect(await folder.read(MARKDOWN)).toContain(third);
  });

  it('merges an edited file without what was erased here, and leaves it alone while it holds a note', async () => {
    const view = await keepInStandInFolder(app, NARROW);
    await looksRight(view, 'narrow');
    const edited = `${await folder.read(MARKDOWN)}\n${block('Title: By hand')}\n\nRing the bank.\n`;
    const [erased, ...others] = await storedItems(app);
    for (const type of ['bin', 'erase']) {
      const request = { type: 'collected:change', payload: { type, seqs: [erased.seq] } };
      await app.inExtension((message) => chrome.runtime.sendMessage(message), request);
    }
    await file(BACKUP).not.toContain(erased.id);
    await copyIsCurrent(app);
    await folder.save(MARKDOWN, edited);

    const panel = await openInTab(app, 'sidepanel.html#collected', NARROW);
    await shows(panel, '[role=alert]').toContain('Collected.md is left as it is');
    await looksRight(panel, 'left-alone');
    expect(await storedTexts(app)).toEqual([...others.map(({ text }) => text), block('Title: By hand')]);
    expect(await folder.read(MARKDOWN)).toBe(edited);
    await panel.click('Rename it and write a new one');
    await shows(panel, '[role=alert]').toBe('');
    expect(await folder.read(MARKDOWN)).not.toContain('Ring the bank');
  });

  it.each(sample(['welcome.html', 'sidepanel.html#collected']))(
    'restores a new install from %s',
    async (path) => {
      const items = await unnumberedItems(app);
      await seedStore(app, []);
      const view = await openInTab(app, path, path === 'welcome.html' ? {} : NARROW);
      await standInForPicker(view.page);
      await view.click('Restore from a copy on disk…');
      await shows(view, '.disk-work').toContain('That folder holds no copy');
      await looksRight(view, `restore-${path.split('.')[0]}`);

      await folder.save(BACKUP, await readFile(fixturePath('backup-v1.json'), 'utf8'));
      await view.click('Restore from a copy on disk…');
      await shows(view, '.disk-work').toBe(`Added ${items.length} items from the copy.`);
      expect(await unnumberedItems(app)).toEqual(items);
      expect(await folder.read(MARKDOWN)).toContain(items[0].text);
    },
  );

  it('says so when the folder has gone', async () => {
    const view = await keepInStandInFolder(app);
    await folder.remove();
    await view.click('Write now');
    await shows(view, '[role=alert]').toContain('moved or deleted');
  });
});
