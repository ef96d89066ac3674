import { expect, it } from 'vitest';
import { inBrowserWindow } from './support/firefox.ts';
import { exchange, isFirefox, openReady, useApp } from './support/index.ts';
import { GECKO_ID } from './support/launch-browser.ts';
import { openInTab } from './support/surfaces.ts';

const app = useApp();

it('our styles hold on a site that allows no inline style sheet', async () => {
  const chat = await openReady(app, 'shell');
  expect(await chat.page.$eval('sis-companion', (host) => getComputedStyle(host).position)).toBe('fixed');
});

it.runIf(isFirefox)('Reconnect brings the chip and the fold, and not only the script', async () => {
  const setAccess = (change: 'add' | 'remove') =>
    inBrowserWindow(
      app.browser,
      `const { ExtensionPermissions } = ChromeUtils.importESModule('resource://gre/modules/ExtensionPermissions.sys.mjs');
      const { extension } = WebExtensionPolicy.getByID('${GECKO_ID}');
      await ExtensionPermissions.${change}(extension.id, { origins: ['https://claude.ai/*'], permissions: [] }, extension);`,
    );
  const panel = await openInTab(app, 'sidepanel.html');
  await setAccess('remove');
  const chat = await app.openChat('hub').finally(() => setAccess('add'));
  await expect.poll(() => panel.text()).toContain('not answering');
  await panel.click('Reconnect');
  await expect.poll(() => chat.chipText()).toContain('Boots with');
  await exchange(chat, 'One');
  await expect.poll(() => chat.bubbles()).toEqual(['One']);
});

it.skipIf(isFirefox)('a prerendered chat has its badge once it is shown', async () => {
  await app.setSettings({ claudeEnabled: false });
  const rules = JSON.stringify({ prerender: [{ urls: ['/new'] }] });
  app.sites.servePage('/start', `<script type="speculationrules">${rules}</script><a href="/new">Chat</a>`);
  const page = await app.newPage();
  await page.goto('https://claude.ai/start');
  await expect.poll(() => app.sites.requests.map(({ path }) => path)).toContain('/new');
  await page.click('a');
  await expect
    .poll(() => page.evaluate(() => performance.getEntriesByType('navigation')[0].activationStart))
    .toBeGreaterThan(0);
  const badge = () =>
    app.inExtension(async () => {
      const [tab] = await chrome.tabs.query({ url: 'https://claude.ai/*' });
      return chrome.action.getBadgeText({ tabId: tab.id });
    });
  await expect.poll(badge).not.toBe('');
});
