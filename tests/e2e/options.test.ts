import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isShortRun, lacksShared } from '../scope.ts';
import {
  ALL_LAYOUTS,
  axeViolations,
  BOOTED_CHAT,
  cycleLine,
  cycleMessage,
  exchange,
  firstMessage,
  openReady,
  protocolBlock,
  screenshot,
  texts,
  useApp,
} from './support/index.ts';
import { openOptions, storedSettings } from './support/options.ts';

const app = useApp();
const ORIGINAL = new URL('../../../shared/spec/bootloader-and-sis.txt', import.meta.url);
const OWN = '# My rules – “terse”\n\n- It’s  *exact* · <b>&amp;</b> \n\tindented\n```\nMode: Focus\n```\n';
const LEGAL = { name: 'Legal', purpose: 'Statutes first.', rules: 'Cite the statute.\n\n- No advice.' };
const WINDOWS_1252: Record<string, string> = {
  '’': '\x92',
  '“': '\x93',
  '”': '\x94',
  '–': '\x96',
  '—': '\x97',
};

const ownPrefix = (text: string, words = '') => `${protocolBlock(words, { text })}\n${cycleLine(1)}`;

function savedForms(text: string): Record<string, string | Uint8Array> {
  return {
    'bom.txt': `\ufeff${text}`,
    'utf-16le.txt': Buffer.from(`\ufeff${text}`, 'utf16le'),
    'utf-16be.txt': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
    'windows-1252.txt': Buffer.from(
      text.replace(/./g, (char) => WINDOWS_1252[char] ?? char),
      'latin1',
    ),
    'crlf.txt': text.replaceAll('\n', '\r\n'),
    'plain.txt': text,
  };
}

describe('settings', () => {
  it('sends the text that it shows and copies, with the defaults, and obeys the switches', async () => {
    const options = await openOptions(app);
    await options.page.select('#default-mode', 'Code');
    await options.click('Report overlay');
    await options.click('Check replies');
    await expect.poll(() => storedSettings(app)).toMatchObject({ checkReplies: false });
    await expect
      .poll(async () => `Topic: Hi\n${await options.shownPrefix()}\n\nHi`)
      .toBe(firstMessage('Hi', 'Mode: Code', 'Overlay: Report'));
    const shown = await options.shownPrefix();
    expect(await options.text('#protocol .text-view')).toContain(
      `${shown?.length.toLocaleString('en')} characters`,
    );

    await options.click('Copy');
    await expect.poll(() => options.text('#protocol')).toContain('Copied');
    await options.click('Paste a text…');
    await expect.poll(() => options.focused()).toBe('Your protocol');
    await options.pasteClipboard();
    await expect.poll(() => options.value('#protocol form textarea')).toBe(shown);
    await options.click('Save');
    await expect.poll(() => options.alerts()).toContain('lines that the extension adds itself');
    await options.click('Cancel');
    await options.click('Discard changes');

    const chatgpt = await openReady(app, 'guest');
    await options.click('Claude');
    await expect.poll(() => storedSettings(app)).toMatchObject({ claudeEnabled: false });
    expect(await exchange(chatgpt, 'Hi')).toBe(`Topic: Hi\n${shown}\n\nHi`);
    expect((await (await app.openChat('hub')).send('Off')).text).toBe('Off');
    await options.click('Pause');
    await expect.poll(() => chatgpt.chipText()).toContain('Paused');
    expect((await chatgpt.send('Paused')).text).toBe('Paused');
  });

  it('says that a save failed, puts the switch back and keeps what was typed', async () => {
    const options = await openOptions(app);
    await options.page.evaluate(() => {
      chrome.storage.local.set = (_items: object, done?: () => void) => {
        if (done) throw new Error('Disk full');
        return Promise.reject(new Error('Disk full'));
      };
    });
    // Each alert moves what is below it, so the next click waits for it.
    const failsIn = (section: string) =>
      expect.poll(() => options.text(`${section} [role=alert]`)).toBe('Not saved. Disk full');
    await options.click('Pause');
    await failsIn('#sites');
    await options.click('Handshake first');
    await failsIn('#new-chats');
    await options.click('Add a template');
    await options.fill('Name', 'Bug');
    await options.fill('Text', 'Steps:');
    await options.click('Save');
    await failsIn('#templates');
    expect(await options.text('label:is(:has(+ :checked), :checked + *)')).toBe(
      'ChatGPT Claude Ride along Built-in Fold boot lines and reports Check replies',
    );
    expect(await options.value('#templates textarea')).toBe('Steps:');
  });

  it('opens at an anchor, and is accessible and fits in light, dark and 320 px', async () => {
    await app.setSettings({ ownProtocol: OWN.repeat(200), ownModes: [LEGAL] });
    for (const [anchor, dark, width] of [
      ['protocol', false, 1280],
      ['shortcuts', true, 320],
    ] as const) {
      const options = await openOptions(app, `#${anchor}`, { dark, viewport: { width, height: 800 } });
      const top = () =>
        options.page.$eval(`#${anchor}`, (section) => Math.round(section.getBoundingClientRect().top));
      await expect.poll(top).toBe(24);
      await expect.poll(() => options.text('nav [aria-current]')).toMatch(new RegExp(anchor, 'i'));
      await screenshot(options.page, `options-${anchor}`);
      await options.click('Forget chat records…');
      await expect.poll(() => options.focused()).toBe('Cancel');
      await options.click('Add a mode');
      await options.click('Save');
      await expect.poll(() => options.focused()).toBe('Name');
      expect(await options.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
        width,
      );
      expect(await axeViolations(options.page)).toEqual([]);
    }
  });
});

describe('own protocol', () => {
  async function loadEveryForm(text: string) {
    const options = await openOptions(app);
    for (const [name, content] of Object.entries(savedForms(text))) {
      await options.loadFile(name, content);
      await expect.poll(() => options.text('#protocol')).toContain(`“${name}” is now in use`);
      expect((await storedSettings(app)).ownProtocol, name).toBe(text);
    }
    return options;
  }

  it.skipIf(isShortRun)(
    'reads a file however it was saved, and sends it character for character in every layout',
    async () => {
      const options = await loadEveryForm(OWN);
      expect(await options.text('#protocol .callout')).toBe('');
      for (const layout of ALL_LAYOUTS)
        expect((await (await openReady(app, layout)).send('Hi')).text, layout).toBe(
          `${ownPrefix(OWN, 'Hi')}\n\nHi`,
        );
    },
  );

  // The published text is not part of this repository.
  it.skipIf(isShortRun || lacksShared('spec'))(
    'sends the published specification as it stands, with a warning',
    async () => {
      const original = readFileSync(ORIGINAL, 'utf8');
      const options = await loadEveryForm(original);
      expect(await options.text('#protocol')).toMatch(/24,364 characters.*over 12,000 characters/);
      for (const layout of ['shell', 'hub'] as const) {
        const chat = await openReady(app, layout);
        expect((await chat.send('Hi')).text).toBe(`${ownPrefix(original, 'Hi')}\n\nHi`);
        await expect.poll(() => chat.bubbles()).toEqual(['Hi']);
      }
    },
  );

  it('refuses a bad file with the reason, and keeps the text in use', async () => {
    await app.setSettings({ ownProtocol: 'Mine' });
    const options = await openOptions(app);
    for (const [name, content, reason] of [
      ['empty.txt', '', '“empty.txt” is empty.'],
      ['data.bin', Uint8Array.from({ length: 999 }, (_, index) => index * 37), 'holds binary data'],
      ['long.txt', 'x'.repeat(100_001), 'has 100,001 characters, and the limit is 100,000'],
      ['huge.txt', 'x'.repeat(500_000), 'too large: a protocol may have at most 100,000'],
      ['huge.pdf', `%PDF-${'x'.repeat(500_000)}`, 'is a PDF'],
      ['odd.txt', `${OWN}\f`, 'Line 8 holds an unprintable character (U+000C)'],
    ] as const) {
      await options.loadFile(name, content);
      await expect.poll(() => options.alerts()).toContain(reason);
    }
    expect(await options.shownPrefix()).toBe(ownPrefix('Mine'));
  });

  it.skipIf(isShortRun)(
    'keeps a pasted text through Cancel, the built-in text, a new file and Delete',
    async () => {
      const first = await openOptions(app);
      await first.click('Paste a text…');
      await first.fill('Your protocol', OWN);
      await first.click('Cancel');
      await first.click('Keep editing');
      await first.click('Save');
      await expect.poll(() => first.shownPrefix()).toBe(ownPrefix(OWN));
      await first.click('Built-in');
      await expect.poll(() => first.text('#protocol')).toContain('kept for later');
      await first.page.close();
      expect((await (await openReady(app, 'guest')).send('Hi')).text).toBe(firstMessage('Hi'));

      const options = await openOptions(app);
      await options.click('Your own');
      await expect.poll(() => options.shownPrefix()).toBe(ownPrefix(OWN));
      await options.loadFile('other.txt', 'Other');
      await expect.poll(() => options.shownPrefix()).toBe(ownPrefix('Other'));
      await options.click('Undo');
      await expect.poll(() => options.shownPrefix()).toBe(ownPrefix(OWN));
      await options.click('Delete your text');
      await expect.poll(() => storedSettings(app)).toEqual({ ownProtocol: '', keptProtocol: '' });
      await expect.poll(() => options.focused()).toBe('Undo');
      await options.page.keyboard.press('Enter');
      await expect.poll(() => options.shownPrefix()).toBe(ownPrefix(OWN));
    },
  );
});

describe('own modes and templates', () => {
  it('brings a new mode’s rules to a chat once, and fills in a new template, on both sites', async () => {
    const options = await openOptions(app);
    await options.click('Add a mode');
    await options.fill('Name', ' code');
    await options.fill('Rules', LEGAL.rules);
    await options.click('Save');
    await expect.poll(() => options.alerts()).toBe('There is already a mode named “Code”.');
    await options.fill('Name', 'Legal ');
    await options.page.keyboard.press('Enter');
    await expect.poll(() => options.focused()).toBe('Edit Legal');
    await options.click('Add a template');
    await options.fill('Name', 'Bug report');
    await options.fill('Text', 'Seen: \nExpected: ');
    await options.click('Save');
    await expect.poll(() => options.focused()).toBe('Edit Bug report');

    const rules = `SIS mode begins\n${LEGAL.rules}\nSIS mode ends\nMode: Legal`;
    for (const [layout, site] of [
      ['shell', 'chatgpt'],
      ['hub', 'claude'],
    ] as const) {
      const chat = await openReady(app, layout, { path: app.sites.seedChat(site, BOOTED_CHAT) });
      await expect.poll(() => chat.chipText()).toContain('Booted');
      await chat.clickChip();
      await chat.clickUi('Legal');
      await chat.press('Escape');
      expect(await exchange(chat, 'One')).toBe(`${rules}\n\nOne`);
      expect(await exchange(chat, 'Mode: Code\nTwo')).toBe('Mode: Code\nTwo');
      expect(await exchange(chat, 'mode: legal\nThree')).toBe('mode: legal\nThree');
      await expect.poll(() => chat.chipText()).toContain('Legal');
      await chat.clickChip();
      await chat.clickUi('Bug report');
      await expect.poll(() => chat.draft()).toBe('Seen: \nExpected: ');
    }
  });

  it('carries the default mode through a rename, and undoes a deletion unless the name is taken', async () => {
    const other = { name: 'Poet', purpose: '', rules: 'Rhyme.' };
    await app.setSettings({ ownModes: [LEGAL, other], defaultMode: 'Legal' });
    const options = await openOptions(app);
    await options.click('Edit Legal');
    await options.fill('Name', 'Law');
    await options.click('Save');
    await options.click('Delete Law');
    await expect.poll(() => storedSettings(app)).toEqual({ ownModes: [other], defaultMode: 'Default' });

    await app.setSettings({ ownModes: [{ ...other, name: 'LAW' }] });
    await options.click('Undo');
    await expect.poll(() => options.alerts()).toContain('already a mode named “LAW”');
    await app.setSettings({ ownModes: [other] });
    await options.click('Undo');
    await expect
      .poll(() => storedSettings(app))
      .toEqual({ ownModes: [{ ...LEGAL, name: 'Law' }, other], defaultMode: 'Law' });
    const { text } = await (await openReady(app, 'guest')).send('Hi');
    expect(text).toBe(firstMessage('Hi', 'SIS mode begins', LEGAL.rules, 'SIS mode ends', 'Mode: Law'));
  });
});

describe('forgetting chat records', () => {
  it('clears disk and memory, leaves the settings, and open chats go on booting', async () => {
    await app.setSettings({ defaultMode: 'Code' });
    await app.inExtension(async () => {
      for (const area of [chrome.storage.local, chrome.storage.session])
        await area.set({ 'chat:claude:closed': {}, 'chat:claude:closed:findings': [] });
    });
    const temporary = await openReady(app, 'shell', { path: '/?temporary-chat=true' });
    await exchange(temporary, 'Secret');
    const chat = await openReady(app, 'hub', { path: app.sites.seedChat('claude', BOOTED_CHAT.slice(0, 2)) });
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');

    const options = await openOptions(app, '#records');
    await options.click('Forget chat records…');
    await options.click('Forget');
    await expect.poll(() => options.text('#records')).toContain('Chat records forgotten');
    expect(JSON.stringify(await app.storage())).not.toContain('closed');
    expect(await storedSettings(app)).toEqual({ defaultMode: 'Code' });
    await chat.focus();
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
    expect((await chat.send('Two')).text).toBe(cycleMessage(2, 'Two'));
    expect((await temporary.send('Again')).text).toBe(cycleMessage(2, 'Again'));
  });

  it('shows a handshake’s held message first, and the tab gets it back', async () => {
    const options = await openOptions(app);
    await options.click('Handshake first');
    await expect.poll(() => options.text('#protocol')).toContain('Sent as the first boot message');
    app.sites.queueReply({ hold: true });
    const chat = await openReady(app, 'classic');
    await chat.type('Held words');
    await chat.clickSend();
    await app.sites.waitForMessages(1);
    expect(texts(app)).toEqual([`Topic: Held words\n${await options.shownPrefix()}`]);
    await expect.poll(async () => JSON.stringify((await app.storage()).local)).toContain('Held words');

    await options.click('Forget chat records…');
    await expect.poll(() => options.value('#records textarea')).toBe('Held words');
    await options.click('Forget');
    await expect.poll(() => options.text('#records')).toContain('Chat records forgotten');
    await chat.page.bringToFront();
    await expect.poll(() => chat.draft()).toBe('Held words');
  });
});
