import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { isShortRun } from '../scope.ts';
import { collectBlock, storedItems } from './support/collected.ts';
import { Extension, extensionFolder } from './support/extension.ts';
import {
  type ChatPage,
  cycleMessage,
  exchange,
  firstMessage,
  isFirefox,
  openReady,
  screenshot,
  texts,
  useApp,
} from './support/index.ts';
import { openInTab, readBadge } from './support/surfaces.ts';

const app = useApp();

/** Installs the same build from another folder, which gives it another id. */
async function installCopy(version?: string) {
  const folder = mkdtempSync(join(tmpdir(), 'sis-copy-'));
  cpSync(extensionFolder(), folder, { recursive: true });
  const path = join(folder, 'manifest.json');
  if (version) writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), version }));
  const copy = new Extension(app.browser);
  onTestFinished(async () => {
    await copy.uninstall();
    rmSync(folder, { recursive: true });
  });
  await copy.install(folder);
  await app.browser.waitForTarget((target) => target.url() === copy.url('welcome.html'));
  return { copy, items: () => storedItems({ ...app, inExtension: copy.evaluate.bind(copy) }) };
}

const partsOf = (chat: ChatPage, part: string) =>
  chat.page.$$eval(
    'sis-companion',
    (hosts, name) =>
      hosts.flatMap(({ shadowRoot }) =>
        [...(shadowRoot?.querySelectorAll(`[data-part=${name}]`) ?? [])].map(
          ({ textContent }) => textContent,
        ),
      ),
    part,
  );

async function expectOneInCharge(chat: ChatPage) {
  await chat.page.bringToFront();
  await expect.poll(async () => (await partsOf(chat, 'notice')).join()).toContain('has stepped back');
  await expect.poll(() => partsOf(chat, 'chip')).toHaveLength(1);
}

// Firefox allows one add-on with our id.
describe.skipIf(isFirefox)('with two copies installed', () => {
  it('the one just installed takes over an open chat, and the other returns when it is removed', async () => {
    const chat = await openReady(app, 'hub');
    await exchange(chat, 'One');
    const { copy, items } = await installCopy();
    await expectOneInCharge(chat);
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
    await expect.poll(() => chat.bubbles()).toEqual(['One']);
    await screenshot(chat.page, 'two-copies');
    await exchange(chat, 'Two');
    await collectBlock(chat, 'Kept');
    expect([(await items()).length, (await storedItems(app)).length]).toEqual([1, 0]);

    await copy.uninstall();
    await chat.type('Three');
    await expect.poll(() => partsOf(chat, 'notice')).toEqual([]);
    await expect.poll(() => chat.chipText()).toContain('Cycle 2 acknowledged');
    await chat.press('Enter');
    await expect
      .poll(() => texts(app))
      .toEqual([firstMessage('One'), cycleMessage(2, 'Two'), cycleMessage(3, 'Three')]);
    await expect.poll(() => chat.bubbles()).toEqual(['One', 'Two', 'Three']);
  });

  it.skipIf(isShortRun)(
    'the higher version stays in charge, though the lower was installed later',
    async () => {
      const { items } = await installCopy('0.0.9');
      const chat = await openReady(app, 'shell');
      await expectOneInCharge(chat);
      expect(await exchange(chat, 'One')).toBe(firstMessage('One'));
      await collectBlock(chat, 'Kept');
      expect([(await items()).length, (await storedItems(app)).length]).toEqual([0, 1]);
    },
  );

  it('the one that stepped back says so on its button and in its popup, and its menu stores nothing', async () => {
    await installCopy('9.0.0');
    const chat = await openReady(app, 'classic');
    await expectOneInCharge(chat);
    await expect.poll(async () => (await readBadge(app)).title).toContain('Another copy is in charge');
    await app.inExtension(async () => {
      const [tab] = await chrome.tabs.query({ url: 'https://chatgpt.com/*' });
      const payload = { id: 'menu', source: 'selection' };
      await chrome.tabs.sendMessage(tab.id, { type: 'collected:from-page', payload });
    });
    expect((await partsOf(chat, 'notice')).join()).toContain('Nothing was collected');
    const popup = await openInTab(app, 'popup.html');
    await expect.poll(() => popup.text()).toContain('has stepped back');
  });

  it('gives way, and says so, to an element that keeps coming back as that of version 0.1 does', async () => {
    const chat = await openReady(app, 'hub');
    const remove = await chat.page.evaluateHandle(() => {
      const host = document.createElement('sis-companion');
      const keep = new MutationObserver(() => host.isConnected || document.body.append(host));
      keep.observe(document.body, { childList: true });
      document.body.append(host);
      return () => {
        keep.disconnect();
        host.remove();
      };
    });
    await expect.poll(async () => (await partsOf(chat, 'notice')).join()).toContain('cannot step back');
    await expect.poll(async () => (await readBadge(app)).text).toBe('!');
    expect(await exchange(chat, 'Plain')).toBe('Plain');
    await remove.evaluate((run) => run());
    await expect.poll(() => partsOf(chat, 'chip')).toHaveLength(1);
    await expect.poll(async () => (await readBadge(app)).text).not.toBe('!');
  });

  it('a stray element or event in the page does not switch the extension off', async () => {
    const chat = await openReady(app, 'hub');
    await chat.page.evaluate(
      (id) => {
        const detail = { contentScriptName: 'chat', messageId: 'another' };
        document.dispatchEvent(new CustomEvent(`${id}:chat:wxt:content-script-started`, { detail }));
        for (const type of ['call', 'answer', 'news'])
          dispatchEvent(new CustomEvent(`sis-companion:${type}`, { detail: 'z' }));
        document.body.append(document.createElement('sis-companion'));
      },
      new URL(app.extensionUrl('')).host,
    );
    expect(await exchange(chat, 'One')).toBe(firstMessage('One'));
  });
});
