import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, it } from 'vitest';
import { buildFolder } from '../../scripts/paths.ts';
import { isShortRun } from '../scope.ts';
import { collectBlock, seedStore } from './support/collected.ts';
import { copyIsCurrent, switchOn, unnumberedItems } from './support/disk-copy.ts';
import { inBrowserWindow } from './support/firefox.ts';
import { isFirefox, openReady, screenshot, useApp } from './support/index.ts';
import { openInTab } from './support/surfaces.ts';

const root = mkdtempSync(join(tmpdir(), 'sis-downloads-'));
const [profile, downloads, build] = ['profile', 'downloads', 'build'].map((name) => join(root, name));
const folder = join(downloads, 'SIS Companion');
const names = () => (existsSync(folder) ? readdirSync(folder).sort() : []);
const read = (name: string) => readFileSync(join(folder, name), 'utf8');
const newestMarkdown = () => names().findLast((name) => name.endsWith('.md'));

beforeAll(() => {
  for (const path of [downloads, join(profile, 'Default')]) mkdirSync(path, { recursive: true });
  writeFileSync(
    join(profile, 'Default/Preferences'),
    JSON.stringify({ download: { default_directory: downloads } }),
  );
});
afterAll(() => rmSync(root, { recursive: true, force: true, maxRetries: 5 }));
const app = useApp({ installLater: true, userDataDir: profile });

beforeAll(async () => {
  if (isFirefox) {
    await inBrowserWindow(
      app.browser,
      `Services.prefs.setIntPref('browser.download.folderList', 2);
      Services.prefs.setStringPref('browser.download.dir', ${JSON.stringify(downloads)});
      Services.prefs.setBoolPref('extensions.webextOptionalPermissionPrompts', false);`,
    );
    return app.install();
  }
  // Automation cannot answer Chromium's prompt, so this build has the permission from the start.
  cpSync(buildFolder('chromium'), build, { recursive: true });
  const manifest = JSON.parse(readFileSync(join(build, 'manifest.json'), 'utf8'));
  manifest.permissions.push(...manifest.optional_permissions.splice(0));
  writeFileSync(join(build, 'manifest.json'), JSON.stringify(manifest));
  await app.install(build);
});
beforeEach(() => rmSync(folder, { recursive: true, force: true }));

/** Chromium stands in for Brave, which has no picker. */
async function open(path: string) {
  const view = await openInTab(app, path);
  await view.page.evaluate(() => Object.assign(window, { showDirectoryPicker: undefined }) && undefined);
  return view;
}

async function openSwitchedOn() {
  const view = await open('collected.html');
  await switchOn(app, view);
  return view;
}

it('saves each change to Downloads beside an edited file, and restores a new install from there', async () => {
  await seedStore(app);
  const view = await openSwitchedOn();
  await expect.poll(() => view.text('.disk-copy')).toContain('in your downloads was last written');
  await screenshot(view.page, 'disk-downloads');
  await view.page.close();
  const first = newestMarkdown();
  const edited = read(first).replace('150', '160');
  writeFileSync(join(folder, first), edited);

  await app.stopWorker();
  const item = await collectBlock(await openReady(app, 'hub'), 'Later');
  await expect.poll(() => read(newestMarkdown())).toContain(item);
  await copyIsCurrent(app);
  expect([names().length, read(first)]).toEqual([4, edited]);
  expect(await app.inExtension(() => chrome.downloads.search({}))).toEqual([]);

  const items = await unnumberedItems(app);
  await app.reset();
  await seedStore(app, []);
  const welcome = await open('welcome.html');
  // Automation cannot choose a folder on an extension page.
  await welcome.page.$eval(
    'input[name=disk-restore][webkitdirectory]',
    (input, files) => {
      const transfer = new DataTransfer();
      for (const [name, text] of files) transfer.items.add(new File([text], name));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change'));
    },
    names().map((name) => [name, read(name)]),
  );
  await expect.poll(() => welcome.text('.disk-work')).toBe(`Added ${items.length} items from the copy.`);
  expect(await unnumberedItems(app)).toEqual(items);
});

it.skipIf(isShortRun)('saves a copy of many megabytes whole, and after that only what is added', async () => {
  await seedStore(app, [{ id: 'long', createdAt: 1, text: 'é '.repeat(1_500_000) }]);
  await openSwitchedOn();
  expect(read(newestMarkdown()).length).toBeGreaterThan(3_000_000);
  const item = await collectBlock(await openReady(app, 'hub'), 'Small');
  await expect.poll(() => read(newestMarkdown()).slice(0, 1000)).toContain(item);
  expect(newestMarkdown()).toContain('additions');
  await copyIsCurrent(app);
});

it.skipIf(isFirefox)(
  'does not say that a download was written when a listener has voided its name',
  async () => {
    await seedStore(app);
    const view = await open('collected.html');
    await view.page.evaluate(() => chrome.downloads.onDeterminingFilename.addListener(() => {}));
    await view.click('Backup');
    await view.click('Keep a copy on disk');
    await expect.poll(() => view.text('[role=alert]')).toContain('where a restore would not find it');
    expect([await view.text('.disk-copy'), names()]).toEqual([
      expect.stringContaining('not been written'),
      [],
    ]);
  },
);

it.runIf(isFirefox)(
  'shows a permission that was taken away, renews it, and gives it back when off',
  async () => {
    const isHeld = () => app.inExtension(() => chrome.permissions.contains({ permissions: ['downloads'] }));
    await seedStore(app);
    const view = await openSwitchedOn();
    await app.inExtension(() => chrome.permissions.remove({ permissions: ['downloads'] }));
    const item = await collectBlock(await openReady(app, 'hub'), 'Waiting');
    await expect.poll(() => view.text('[role=alert]')).toContain('permission has ended');
    await view.click('Renew permission');
    await expect.poll(() => view.text('[role=alert]')).toBe('');
    expect(read(newestMarkdown())).toContain(item);
    await view.click('Switch off');
    await expect.poll(isHeld).toBe(false);
  },
);
