import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { BUILT_IN_TEMPLATES } from '../../lib/protocol/commands/templates.ts';
import { sample } from '../scope.ts';
import { type Display, hasDisplayTools, startDisplay } from './support/display.ts';
import { type ChatPage, firstMessage, type LaunchOptions, openReady, useApp } from './support/index.ts';
import { readBrowserView } from './support/surfaces.ts';

const template = (name: string) => BUILT_IN_TEMPLATES.find((entry) => entry.name === name)?.text ?? '';

// Xvfb and xdotool exist on Linux only.
describe.skipIf(!hasDisplayTools)('real key presses', () => {
  const options: LaunchOptions = { headless: false };
  let display: Display;
  beforeAll(async () => {
    display = await startDisplay();
    options.env = display.env;
  });
  afterAll(() => display.stop());
  const app = useApp(options);

  async function openFocused(layout: 'shell' | 'hub'): Promise<ChatPage> {
    const chat = await openReady(app, layout);
    await display.focusBrowser();
    await chat.click(chat.selectors.editor);
    await expect.poll(() => chat.page.evaluate(() => document.hasFocus())).toBe(true);
    return chat;
  }

  /** Does what the browser's page for shortcuts does. */
  async function bind(keys: Record<string, string>): Promise<void> {
    if (app.isFirefox) {
      return app.inExtension(async (entries) => {
        for (const [name, shortcut] of entries) await chrome.commands.update({ name, shortcut });
      }, Object.entries(keys));
    }
    const settings = await app.browser.newPage();
    await settings.goto('chrome://extensions/shortcuts');
    await settings.evaluate(
      async (extensionId, entries) => {
        for (const [commandName, keybinding] of entries)
          await chrome.developerPrivate.updateExtensionCommand({ extensionId, commandName, keybinding });
      },
      new URL(app.extensionUrl('')).host,
      Object.entries(keys),
    );
    await settings.close();
  }

  it.each(sample(['shell', 'hub'] as const))(
    'Alt+Shift+1 to 4 give the four templates on %s',
    async (layout) => {
      const chat = await openFocused(layout);
      await display.press('alt+shift+2');
      await expect.poll(() => chat.noticeText()).toContain('MODES (Invoke with: Mode: <name>)');
      expect(await chat.draft()).toBe('');

      for (const [digit, name] of [
        [1, 'Collect'],
        [3, 'Loop'],
      ] as const) {
        await display.press(`alt+shift+${digit}`);
        await expect.poll(() => chat.draft()).toBe(template(name));
        await display.press('ctrl+a');
        await display.press('BackSpace');
        await expect.poll(() => chat.draft()).toBe('');
      }

      await display.press('alt+shift+4');
      await expect.poll(() => chat.draft()).toBe(template('New Chat'));
      await display.type('tides');
      const filled = template('New Chat').replace('""', '"tides"');
      await expect.poll(() => chat.draft()).toBe(filled);
      await display.press('Return');
      expect((await app.sites.waitForMessages(1))[0]?.text).toBe(firstMessage(filled));
      await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
    },
  );

  it("keys for the user's own templates and modes follow the lists, and an empty place says so", async () => {
    await bind({
      'own-template-2': 'Alt+Shift+J',
      'own-template-3': 'Alt+Shift+K',
      'own-mode-1': 'Alt+Shift+L',
    });
    await app.setSettings({
      ownModes: [{ name: 'Legal', purpose: '', rules: 'Cite.' }],
      ownTemplates: [
        { name: 'First', text: 'no' },
        { name: 'Second', text: '{{a}} and {{b}}', hasFields: true },
      ],
    });
    const chat = await openFocused('shell');
    await display.press('alt+shift+k');
    await expect.poll(() => chat.noticeText()).toContain('your template 3, and you have none');
    await display.press('alt+shift+l');
    await expect.poll(() => chat.chipText()).toContain('Legal pending');
    await display.press('alt+shift+j');
    await expect.poll(() => chat.page.evaluate(() => String(getSelection()))).toBe('a');
    await display.press('Tab');
    await display.type('c');
    await expect.poll(() => chat.draft()).toBe('a and c');
  });

  it('keys that the user binds pick a mode, switch the overlay, show the state and open the panels', async () => {
    await bind({
      'mode-code': 'Alt+Shift+5',
      'overlay-report': 'Alt+Shift+6',
      'function-show': 'Alt+Shift+7',
      'open-in-page-panel': 'Alt+Shift+8',
      'open-side-panel': 'Alt+Shift+9',
      challenge: 'Alt+Shift+U',
      _execute_action: 'Alt+Shift+0',
    });
    const chat = await openFocused('hub');
    await display.press('alt+shift+5');
    await display.press('alt+shift+6');
    await expect.poll(() => chat.chipText()).toContain('Code pending Report pending');
    await display.press('alt+shift+7');
    await expect.poll(() => chat.noticeText()).toContain('Mode: Code Overlay: Report');

    await display.press('alt+shift+8');
    await expect.poll(() => chat.panelText()).toContain('Code goes with your next message');
    await display.press('Escape');
    await expect.poll(() => chat.panelText()).toBe('');
    await display.type('hi');
    await display.press('Return');
    expect((await app.sites.waitForMessages(1))[0]?.text).toBe(
      firstMessage('hi', 'Mode: Code', 'Overlay: Report'),
    );

    await app.setSettings({ paused: true });
    await expect.poll(() => chat.chipText()).toContain('Paused');
    await display.press('alt+shift+6');
    await expect.poll(() => chat.noticeText()).toContain('Paused, so that shortcut changed nothing.');
    await app.setSettings({ paused: false });

    await display.press('alt+shift+u');
    await expect.poll(() => chat.draft()).toContain('Did I give you new evidence');

    await display.press('alt+shift+9');
    await expect.poll(() => readBrowserView(app, 'sidepanel.html')).toMatch(/Cycle 1 acknowledged.*Claude/s);
    await display.press('alt+shift+0');
    await expect.poll(() => readBrowserView(app, 'popup.html')).toMatch(/Cycle 1 acknowledged.*Claude/s);
  });
});
