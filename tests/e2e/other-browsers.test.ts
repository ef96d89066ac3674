import { describe, expect, it } from 'vitest';
import { isShortRun } from '../scope.ts';
import { isFirefox, openReady, useApp } from './support/index.ts';
import { openInTab } from './support/surfaces.ts';

const app = useApp();
const panelTabs = async () =>
  (await app.browser.pages()).filter((page) => page.url().endsWith('/sidepanel.html'));

describe.skipIf(isFirefox)('a Chromium browser whose side panel', () => {
  it('does not exist gets the panel in one tab, which follows the chat', async () => {
    await openReady(app, 'hub');
    const popup = await openInTab(app, 'popup.html');
    // The button moves down when the chat's controls arrive.
    await expect.poll(() => popup.text()).toContain('Boots with your message');
    await popup.page.evaluate(() => {
      for (const api of [chrome, globalThis.browser])
        if (api) Object.defineProperty(api, 'sidePanel', { value: undefined });
    });
    await popup.click('Open side panel');
    await expect
      .poll(async () => (await panelTabs())[0]?.evaluate(() => document.body.textContent))
      .toContain('Boots with your message');
    await popup.click('Open side panel');
    await expect
      .poll(async () => (await panelTabs())[0].evaluate(() => document.visibilityState))
      .toBe('visible');
    expect(await panelTabs()).toHaveLength(1);
  });

  it.skipIf(isShortRun)('never shows is offered the tab', async () => {
    const popup = await openInTab(app, 'popup.html');
    await popup.page.evaluate(() => {
      for (const api of [chrome, globalThis.browser])
        if (api) api.sidePanel.open = async (_options, done) => done?.();
    });
    await popup.click('Open side panel');
    await popup.click('No panel? Open it in a tab');
    await expect.poll(panelTabs).toHaveLength(1);
  });
});
