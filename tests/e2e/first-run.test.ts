import { expect, it } from 'vitest';
import { inBrowserWindow } from './support/firefox.ts';
import { axeViolations, firstMessage, isFirefox, openReady, screenshot, useApp } from './support/index.ts';
import { storedSettings } from './support/options.ts';
import { openInTab } from './support/surfaces.ts';
import { until } from './support/until.ts';

const app = useApp({ installLater: true });

const welcomeTabs = () =>
  app.inExtension(async () => {
    const contexts: { documentUrl?: string }[] = await chrome.runtime.getContexts({ contextTypes: ['TAB'] });
    return contexts.filter(({ documentUrl }) => documentUrl?.endsWith('/welcome.html')).length;
  });

async function answerFirefoxPrompt(button: 'button' | 'secondaryButton'): Promise<void> {
  const click = `if (PopupNotifications.panel.state !== 'open') return false;
    PopupNotifications.panel.firstElementChild.${button}.click();
    return true;`;
  await until('the permission prompt', () => inBrowserWindow<boolean>(app.browser, click));
}

it('opens once on install, and not on an update', async () => {
  await app.install();
  await expect.poll(welcomeTabs).toBe(1);
  await app.reset();
  await expect.poll(welcomeTabs).toBe(0);

  await app.install();
  // A boot needs the new worker, so by then it has heard of the update.
  expect((await (await openReady(app, 'guest')).send('Hi')).text).toBe(firstMessage('Hi'));
  expect(await welcomeTabs()).toBe(0);
});

it('teaches in little more than a screen, says what is stored, and takes the choice of boot and Pause', async () => {
  for (const [dark, width] of [
    [false, 1280],
    [true, 320],
  ] as const) {
    const welcome = await openInTab(app, 'welcome.html', { dark, viewport: { width, height: 800 } });
    await expect
      .poll(() => welcome.text())
      .toMatch(
        /System Initialization Specification.*An example.*Before.*After.*Mode: Code.*Collected.*the site stores it.*Rules only.*reads the text of your messages.*sends nothing anywhere.*While paused.*Collect/,
      );
    expect(await welcome.text('[role=alert]')).toBe('');
    expect(await welcome.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      width,
    );
    expect(await welcome.page.$eval('a, button', ({ textContent }) => textContent)).toBe('Open ChatGPT');
    if (!dark)
      expect(await welcome.page.evaluate(() => document.documentElement.scrollHeight)).toBeLessThan(900);
    expect(await axeViolations(welcome.page)).toEqual([]);
    await screenshot(welcome.page, `welcome-${width}`);
    await welcome.click('Pause');
    await welcome.click(dark ? 'Claude: Lean' : 'Claude: Rules only');
    await expect
      .poll(() => storedSettings(app))
      .toEqual({ paused: !dark, siteBoot: { claude: dark ? 'lean' : 'rules' } });
  }
});

// Chromium lets no extension give up the access that its manifest asks for.
it.runIf(isFirefox)('asks for site access that was not granted, and copes with a refusal', async () => {
  await app.inExtension(() => chrome.permissions.remove({ origins: ['https://claude.ai/*'] }));
  const welcome = await openInTab(app, 'welcome.html');
  await expect.poll(() => welcome.text('[role=alert]')).toContain('access to claude.ai, so');
  await welcome.click('Allow access');
  await answerFirefoxPrompt('secondaryButton');
  await expect.poll(() => welcome.text('[role=alert]')).toContain('Access was not granted');
  await screenshot(welcome.page, 'welcome-no-access');

  await welcome.click('Allow access');
  await answerFirefoxPrompt('button');
  await expect.poll(() => welcome.text('[role=alert]')).toBe('');
  expect((await (await openReady(app, 'hub')).send('Hi')).text).toBe(firstMessage('Hi'));
});
