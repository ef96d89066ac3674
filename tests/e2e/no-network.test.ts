import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { block, storedTexts } from './support/collected.ts';
import { diagnose } from './support/diagnostics.ts';
import { exchange, openReady, useApp } from './support/index.ts';
import { openInPagePanel, openInTab } from './support/surfaces.ts';

const app = useApp();

const PAGES = ['sidepanel.html', 'popup.html', 'options.html', 'welcome.html', 'collected.html'];
const SITES_OWN = /^\/(?:new|favicon\.ico|assets\/.*|api\/(?:send|turns|reply|draft)\b.*)?$/;

/** Every host name leads to the practice server. The browser's own update checks come from no page. */
const strayRequests = () =>
  app.sites.requests
    .filter(({ host, path, isFromPage }) =>
      /^(?:chatgpt\.com|claude\.ai)$/.test(host) ? !SITES_OWN.test(path) : isFromPage,
    )
    .map(({ host, path }) => host + path);

it.each(sample(['shell', 'hub'] as const, 1))('%s: no feature makes a network request', async (layout) => {
  app.sites.queueReply('ACK CYCLE: 1\n\nGreat question! Would you like me to go on?');
  const chat = await openReady(app, layout);
  await exchange(chat, 'Hello');
  await expect.poll(() => chat.chipText()).toContain('acknowledged');
  await chat.type('Function: Show');
  await chat.clickSend();
  await expect.poll(() => chat.noticeText()).toContain('Overlay: none');
  await chat.insert(block('Item: ![chart](https://chatgpt.com/chart.png)'));
  await chat.clickSend();
  await expect.poll(() => storedTexts(app)).toHaveLength(1);
  // A dry run is refused until the Collect has let go of the composer.
  await expect
    .poll(async () => (await diagnose(app, 'dry-run')).value?.dryRun)
    .toMatchObject({ isRestored: true });
  await openInPagePanel(chat);
  for (const path of PAGES) {
    const surface = await openInTab(app, path);
    await expect.poll(() => surface.text()).not.toBe('');
  }
  expect(strayRequests()).toEqual([]);
});

it('a request from a chat page would be noticed, whatever its host', async () => {
  app.sites.servePage('/new', '<img src="/control"><img src="https://example.test/control">');
  app.allowErrors(/404/);
  await app.openChat('hub', { waitForEditor: false });
  expect(strayRequests().toSorted()).toEqual(['claude.ai/control', 'example.test/control']);
});

it('the extension’s own pages could not make one if they tried', async () => {
  app.allowErrors(/Content.Security.Policy/i);
  const page = await app.openExtensionPage('welcome.html');
  const answer = await page.evaluate(() => fetch('https://claude.ai/control').then(String, () => 'refused'));
  expect([answer, strayRequests()]).toEqual(['refused', []]);
});
