import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { buildFolder } from '../../scripts/paths.ts';
import { sample } from '../scope.ts';
import { chooseFile, exported, seedStore, storedItems } from './support/collected.ts';
import { cycleMessage, isFirefox, openReady, useApp } from './support/index.ts';
import { openOptions } from './support/options.ts';
import { historyOf, releaseFile } from './support/release.ts';
import { openInTab } from './support/surfaces.ts';

const app = useApp();
const sampleFile = (name: string) => releaseFile(name, '0.2');
const [STORED, ROWS, SENT, BACKUP, COMMANDS] = [
  'storage-local',
  'collected-rows',
  'sent-messages',
  'backup',
  'manifest-commands',
].map((name) => JSON.parse(sampleFile(`${name}.json`)));

async function seed() {
  await seedStore(app, ROWS);
  await app.inExtension((local) => chrome.storage.local.set(local), STORED);
}

it('keeps the settings and items that version 0.2 stored', async () => {
  await seed();
  const view = await openInTab(app, 'collected.html');
  await expect.poll(() => view.text('.collected-item')).toMatch(/raw & .*Rayleigh/);
  const backup = JSON.parse((await exported(await openOptions(app), 'Export backup')).content);
  expect(backup).toMatchObject({ settings: BACKUP.settings, items: BACKUP.items });
});

// Each page holds only its chat's newest message, so all that came before is known from the record alone.
it.each(
  sample([
    ['classic', 'chatgpt:aad0fd77', 6, 'Booted · Writer · Report'],
    ['classic', 'chatgpt:bb22d5ad', 2, 'Booted · Default'],
    ['hub', 'claude:096b2f8b', 9, 'Booted · Default'],
  ] as const),
)('resumes a chat that version 0.2 recorded, on %s: %s', async (layout, name, last, chip) => {
  await seed();
  const key = Object.keys(STORED).find((each) => each.includes(name));
  const [, site, id] = key.split(':');
  const chat = await openReady(app, layout, { path: app.sites.seedChat(site, historyOf([last], SENT), id) });
  await expect.poll(() => chat.chipText()).toContain(chip);
  // The rules of Writer and of Report went with earlier messages, and must not go again.
  expect((await chat.send('Next')).text).toMatch(/^SIS reminder: [^\n]+\n\nNext$/);

  // What is written back has the same field names, and still holds the older messages and their checks.
  const stored = async (storageKey: string) => (await app.storage()).local[storageKey];
  await expect.poll(async () => (await stored(`${key}:reviews`)).at(-1).number).toBeGreaterThan(3);
  expect((await stored(`${key}:reviews`))[0]).toEqual(STORED[`${key}:reviews`][0]);
  const { told, trail } = await stored(key);
  expect([told, trail[0]]).toEqual([STORED[key].told, STORED[key].trail[0]]);
});

it.each(
  sample(
    [
      ['shell', [0, 1], 3],
      ['shell', [3, 4, 5, 6], undefined],
      ['hub', [7, 8], 3],
    ] as const,
    1,
  ),
)('folds what version 0.2 sent, in a chat with no record on %s: %j', async (layout, places, due) => {
  await app.setSettings({ ownModes: STORED.settings.ownModes });
  const path = app.sites.seedChat(SENT[places[0]].site, historyOf([...places], SENT));
  const chat = await openReady(app, layout, { path });
  await expect.poll(() => chat.bubbles()).toEqual(places.map((place) => SENT[place].words));
  await expect.poll(() => chat.chipText()).toContain(due ? 'Cycle 2 acknowledged' : 'Writer · Report');
  expect((await chat.send('Next')).text).toBe(due ? cycleMessage(due, 'Next') : 'Next');
});

it.each(['backup.json', 'Collected.md'])('imports the %s of version 0.2 whole', async (name) => {
  const options = await openOptions(app);
  await options.page.waitForSelector('input[name=collected-import]');
  await chooseFile(options.page, name, sampleFile(name));
  await expect.poll(() => options.text('#backup')).toContain(`Added ${ROWS.length} items.`);
  expect(await storedItems(app)).toMatchObject(ROWS.map(({ seq, ...row }) => row));
});

it('keeps the names and default keys of the shortcuts that version 0.2 had', () => {
  const folder = buildFolder(isFirefox ? 'firefox' : 'chromium');
  expect(JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8')).commands).toMatchObject(COMMANDS);
});
