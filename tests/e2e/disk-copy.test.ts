import { readFile } from 'node:fs/promises';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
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
import { openInTab, readBadge, type Surface } from './support/surfaces.ts';

const NARROW = { viewport: { width: 320, height: 760 } };
const FULL = 'The copy on disk could not be written. The disk is full.';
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

  it.skipIf(isShortRun)(
    'confirms a Collect and keeps the last copy while a write hangs, is cut off or finds the disk full',
    async () => {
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
      await shows(view, '[role=alert]').toBe(FULL);
      await shows(view, '.disk-written').toContain('Newer changes are waiting');
      await looksRight(view, 'failed');
      expect(await both()).toEqual(mended);
      await expect
        .poll(() => readBadge(app))
        .toMatchObject({ text: '!', title: expect.stringContaining(FULL) });
      const popup = await openInTab(app, 'popup.html', NARROW);
      await shows(popup, '[role=alert]').toBe(FULL);
      await looksRight(popup, 'popup');

      await chat.page.bringToFront();
      await collectBlock(chat, 'Fourth');
      expect(await chat.noticeText()).toContain(FULL);

      await inWorker(app, 'void mendDisk()');
      await view.click('Try again');
      await shows(view, '[role=alert]').toBe('');
      expect(await folder.read(MARKDOWN)).toContain(third);
      await expect.poll(async () => (await readBadge(app)).title).not.toContain(FULL);
    },
  );

  it('follows edits to the file while the view is open, keeps the user’s notes, and marks a conflict', async () => {
    const view = await keepInStandInFolder(app, NARROW);
    await looksRight(view, 'narrow');
    await view.click('Backup');
    const [first, erased] = await storedItems(app);
    const change = (payload: object) =>
      app.inExtension((message) => chrome.runtime.sendMessage(message), {
        type: 'collected:change',
        payload,
      });
    const opened = `---\ntags: notes\n---\n${await folder.read(MARKDOWN)}\n${block('Title: By hand')}\n\nRing the bank.\n`;
    for (const type of ['bin', 'erase']) await change({ type, seqs: [erased.seq] });
    await file(BACKUP).toContain('"hashes"');
    await copyIsCurrent(app);

    await folder.save(MARKDOWN, opened.replace('150', '160'));
    await shows(view, '.collected-item').toMatch(/By hand.*160/);
    await copyIsCurrent(app);
    const items = await storedItems(app);
    expect(items[0]).toMatchObject({
      id: first.id,
      text: first.text.replace('150', '160'),
      original: first.text,
    });
    expect(items.map(({ id }) => id)).not.toContain(erased.id);
    await file(MARKDOWN).toMatch(/^---\ntags: notes\n---\n.*By hand.*\/collected -->\n\nRing the bank\.\n$/s);

    await change({ type: 'edit', seq: first.seq, text: first.text.replace('150', '170') });
    await file(MARKDOWN).toContain('170 °C');
    await folder.save(MARKDOWN, opened.replace('150', '180'));
    await expect.poll(async () => (await storedItems(app)).filter((item) => item.conflictOf)).toHaveLength(1);
    await file(MARKDOWN).toMatch(/180 °C.*Ring the bank.*170 °C/s);
    await shows(view, '.collected-item').toContain('Conflict: this item was changed in two places');
    await looksRight(view, 'conflict');
  });

  it('sets aside a file in another encoding, and only offers the settings that it finds', async () => {
    const view = await keepInStandInFolder(app, { ...NARROW, dark: true });
    await view.click('Backup');
    const settings = async () => (await app.storage()).local.settings ?? {};
    const saveSettingsThere = async (change: object) => {
      await copyIsCurrent(app);
      const backup = JSON.parse(await folder.read(BACKUP));
      await folder.save(BACKUP, JSON.stringify({ ...backup, settings: { ...backup.settings, ...change } }));
      await askWorker(app, 'check');
    };
    const before = await storedTexts(app);
    await folder.save(MARKDOWN, [...Buffer.from(block('Item: p\xf8\xedli\x9a'), 'latin1')]);
    await saveSettingsThere({ ownModes: [{ name: 'Chess', purpose: '', rules: 'Use notation.' }] });
    const kept = (await folder.names()).find((name) => name.includes('kept'));
    await shows(view, '.disk-note').toContain(`kept as “${kept}”`);
    await shows(view, '.disk-note').toContain('would change or add: the mode “Chess”');
    await looksRight(view, 'notes');
    expect([await storedTexts(app), await settings()]).toEqual([before, {}]);
    await view.click('Dismiss');
    await view.click('Use these settings');
    await shows(view, '.disk-note').toBe('');
    expect((await settings()).ownModes).toHaveLength(1);

    await saveSettingsThere({ defaultOverlay: true });
    await view.click('Keep mine');
    await shows(view, '.disk-note').toBe('');
    await file(BACKUP).toContain('"defaultOverlay": false');
    expect((await settings()).defaultOverlay).toBeUndefined();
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
      await shows(view, '.disk-work').toBe(
        `Added ${items.length} items from the copy. Your settings came back too.`,
      );
      expect((await app.storage()).local.settings.ownModes).toMatchObject([{ name: 'Review' }]);
      expect(await unnumberedItems(app)).toEqual(items);
      expect(await folder.read(MARKDOWN)).toContain(items[0].text);
    },
  );

  it('says so when the folder has gone, and tries again by itself although the worker has stopped', async () => {
    const view = await keepInStandInFolder(app);
    await folder.remove();
    await view.click('Write now');
    await shows(view, '[role=alert]').toContain('moved or deleted');
    await view.page.close();
    await app.stopWorker();
    await app.inExtension(async () => {
      await (await navigator.storage.getDirectory()).getDirectoryHandle('Notes', { create: true });
      // The alarm is half a minute away, so it is brought forward.
      const [{ name }] = await chrome.alarms.getAll();
      await chrome.alarms.create(name, { when: Date.now() });
    });
    await copyIsCurrent(app);
    expect(await folder.names()).toEqual([MARKDOWN, BACKUP]);
  });
});
