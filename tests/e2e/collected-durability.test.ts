import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { isShortRun } from '../scope.ts';
import {
  block,
  collectBlock,
  faultReached,
  injectFault,
  seedStore,
  storedItems,
  storedTexts,
  V1_ROWS,
} from './support/collected.ts';
import { inBrowserWindow } from './support/firefox.ts';
import { type ChatPage, isFirefox, launchApp, openReady, texts, useApp } from './support/index.ts';
import { GECKO_ID } from './support/launch-browser.ts';
import { openInTab } from './support/surfaces.ts';

const pair = (name: string) => [block(`Item: ${name}`), block(`Item: ${name} FAULT`)];

describe('in a running browser', () => {
  const app = useApp({});

  it('stores each item once when the worker stops in mid-write, or between the write and its reply', async () => {
    const chat = await openReady(app, 'hub');
    for (const fault of ['stall', 'lose-reply'] as const) {
      await injectFault(app, fault);
      await chat.insert(pair(fault).join('\n'));
      await chat.press('Enter');
      await faultReached(app);
      expect(await chat.noticeText()).not.toContain('2 items');
      expect(await chat.draft()).toBe(pair(fault).join('\n'));
      await app.stopWorker();
      await expect.poll(() => chat.noticeText()).toContain('Collected 2 items');
      expect(await chat.draft()).toBe('');
    }
    expect(await storedTexts(app)).toEqual([...pair('stall'), ...pair('lose-reply')]);
  });

  it('keeps the draft and the earlier items when the disk is full, and stores it once there is room', async () => {
    const chat = await openReady(app, 'shell');
    const earlier = await collectBlock(chat, 'Earlier');
    await injectFault(app, 'full');
    await chat.insert(pair('full').join('\n'));
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('your draft is still here. The disk is full');
    expect([await chat.draft(), await storedTexts(app)]).toEqual([pair('full').join('\n'), [earlier]]);
    await app.stopWorker();
    await chat.clickSend();
    await expect.poll(() => chat.noticeText()).toContain('Collected 2 items');
    expect([await storedTexts(app), texts(app)]).toEqual([[earlier, ...pair('full')], []]);
  });

  it.skipIf(isShortRun)(
    'stores what five tabs collect at once, out of reach of the sites and of clearing their data',
    async () => {
      const chats: ChatPage[] = [];
      const items = [1, 2, 3, 4, 5].map((tab) =>
        block(`Title: Tab ${tab}`, `Item: ${tab === 1 ? 'FAULT' : 'words'}`),
      );
      for (const [index, item] of items.entries()) {
        const path = app.sites.seedChat(index % 2 ? 'claude' : 'chatgpt', []);
        chats.push(await openReady(app, index % 2 ? 'hub' : 'shell', { path }));
        await chats[index].insert(item);
      }
      // The first write holds the others back, so that all five are in flight together.
      await injectFault(app, 'stall');
      for (const chat of chats) {
        await chat.focus();
        await chat.press('Enter');
        await faultReached(app);
      }
      await app.stopWorker();
      for (const [index, chat] of chats.entries()) {
        await chat.page.bringToFront();
        await expect.poll(() => chat.draft()).toBe('');
        expect(await chat.page.evaluate(() => indexedDB.databases()), `tab ${index + 1}`).toEqual([]);
      }
      await app.clearSiteData();
      expect((await storedTexts(app)).sort()).toEqual(items);
    },
  );

  it('leaves a newer store untouched, and says why', async () => {
    await seedStore(app, V1_ROWS, 99);
    const view = await openInTab(app, 'collected.html');
    await expect.poll(() => view.text('[role=alert]')).toContain('newer version');
    const chat = await openReady(app, 'guest');
    await chat.insert(block('Item: x'));
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('newer version');
    expect([await chat.draft(), await storedItems(app)]).toEqual([block('Item: x'), V1_ROWS]);
    await seedStore(app, []);
  });
});

it('has every confirmed item after the browser is killed', async () => {
  const userDataDir = await mkdtemp(join(tmpdir(), 'sis-collected-'));
  const apps = [await launchApp({ userDataDir })];
  onTestFinished(async () => {
    for (const app of apps.toReversed()) await app.close();
    await rm(userDataDir, { recursive: true, force: true, maxRetries: 5 });
  });
  const chat = await openReady(apps[0], 'hub');
  const confirmed = [await collectBlock(chat, 'One'), await collectBlock(chat, 'Two')];
  await apps[0].kill();
  apps.push(await launchApp({ userDataDir, sites: apps[0].sites }));
  expect(await storedTexts(apps[1])).toEqual(confirmed);
}, 120_000);

it.runIf(isFirefox)(
  'keeps the draft and says what to do when Firefox never remembers history',
  async () => {
    const userDataDir = await mkdtemp(join(tmpdir(), 'sis-collected-'));
    await writeFile(join(userDataDir, 'prefs.js'), 'user_pref("browser.privatebrowsing.autostart", true);\n');
    const app = await launchApp({ userDataDir, installLater: true });
    onTestFinished(async () => {
      await app.close();
      await rm(userDataDir, { recursive: true, force: true, maxRetries: 5 });
    });
    await inBrowserWindow(
      app.browser,
      `const { ExtensionPermissions } = ChromeUtils.importESModule('resource://gre/modules/ExtensionPermissions.sys.mjs');
    await ExtensionPermissions.add('${GECKO_ID}', { permissions: ['internal:privateBrowsingAllowed'], origins: [] });`,
    );
    await app.install();
    const view = await openInTab(app, 'collected.html');
    await expect.poll(() => view.text('[role=alert]')).toContain('choose “Remember history”');
    const chat = await openReady(app, 'hub');
    await chat.insert(block('Item: x'));
    await chat.press('Enter');
    await expect
      .poll(() => chat.noticeText())
      .toContain('still here. Firefox is set to never remember history');
    expect([await chat.draft(), texts(app)]).toEqual([block('Item: x'), []]);
  },
  120_000,
);
