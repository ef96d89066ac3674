import { describe, expect, it } from 'vitest';
import { isShortRun } from '../scope.ts';
import { inContentScript } from './support/content-script.ts';
import {
  act,
  BOOTED_CHAT,
  cycleMessage,
  exchange,
  firstMessage,
  isFirefox,
  openReady,
  texts,
  useApp,
} from './support/index.ts';
import { openInPagePanel } from './support/surfaces.ts';

const app = useApp({});

it('boots an incognito chat with the worker stopped before each step', async () => {
  await app.stopWorker();
  const chat = await openReady(app, 'hub', { path: '/new?incognito' });
  await app.stopWorker();
  await act(app, chat, { type: 'pick-mode', mode: 'Code' });
  await chat.type('One');
  await app.stopWorker();
  await Promise.all([chat.press('Enter'), app.stopWorker()]);
  await chat.waitForReply();
  await app.stopWorker();
  await chat.send('Two');
  expect(texts(app)).toEqual([firstMessage('One', 'Mode: Code'), cycleMessage(2, 'Two')]);
  expect(await chat.noticeText()).toBe('');
});

it.skipIf(isFirefox)('names a listener’s exception, and still reads later ACKs', async () => {
  app.allowErrors(/Broken for the test/);
  const chat = await openReady(app, 'hub');
  await inContentScript(
    chat,
    `for (const { i18n } of new Set([chrome, globalThis.browser ?? chrome])) {
      const real = i18n.getMessage;
      i18n.getMessage = (key, values) => {
        if (key === 'cycleSent') throw new Error('Broken for the test');
        return real(key, values);
      };
    }`,
  );
  await exchange(chat, 'One');
  await expect.poll(() => chat.noticeText()).toContain('Broken for the test');
  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
  expect(await exchange(chat, 'Two')).toBe(cycleMessage(2, 'Two'));
  await expect.poll(() => chat.chipText()).toContain('Cycle 2 acknowledged');
});

it('lets the new version take over an open chat after an update', async () => {
  const chat = await openReady(app, 'shell');
  await exchange(chat, 'One');
  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
  await chat.page.$eval('sis-companion', (old) => old.setAttribute('data-old', ''));
  await app.install();
  await chat.page.bringToFront();
  await chat.page.waitForSelector('sis-companion:not([data-old])');
  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
  expect(await exchange(chat, 'Two')).toBe(cycleMessage(2, 'Two'));
  await expect.poll(() => chat.bubbles()).toEqual(['One', 'Two']);
  expect(await chat.page.$$eval('sis-companion, sis-fold', (ours) => ours.length)).toBe(3);
});

it.skipIf(isShortRun)(
  'lets go of every key once removed, and works in the same tab when installed again',
  async () => {
    const chat = await openReady(app, 'hub');
    await exchange(chat, 'One');
    await expect.poll(() => chat.bubbles()).toEqual(['One']);
    await app.uninstall();
    try {
      expect(await exchange(chat, 'Plain')).toBe('Plain');
      expect((await chat.bubbles())[0]).toMatch(/^Topic: One.*SIS protocol begins.*\nOne(?:\s+Show more)?$/s);
      expect(await chat.chipText()).toBe('');
      await chat.goToNewChat();
    } finally {
      await app.install();
    }
    await chat.page.bringToFront();
    await expect.poll(() => chat.chipText()).toContain('Boots with');
    expect((await chat.send('Hello')).text).toBe(firstMessage('Hello'));
  },
);

it.skipIf(isShortRun)(
  'catches up with changes made while the page was in the back/forward cache',
  async () => {
    const path = app.sites.seedChat('claude', BOOTED_CHAT);
    const chat = await openReady(app, 'legacy', { path });
    await expect.poll(() => chat.chipText()).toContain('Booted');
    await chat.page.goto('https://chatgpt.com/gpts');
    const other = await openReady(app, 'legacy', { path });
    await act(app, other, { type: 'pick-mode', mode: 'Focus' });
    await chat.page.bringToFront();
    await chat.page.evaluate(() => void setTimeout(() => history.back()));
    await expect.poll(() => chat.chipText()).toContain('Focus pending');
    expect((await chat.send('Back')).text).toBe('Mode: Focus\n\nBack');
  },
);

it('reads a reply that finishes in a hidden tab', async () => {
  app.sites.queueReply({ hold: true });
  const chat = await openReady(app, 'hub');
  await chat.send('One');
  await (await app.newPage()).bringToFront();
  app.sites.release();
  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
});

// Firefox's automation protocol cannot reach a content script's world, where storage has to be broken.
describe.skipIf(isFirefox)('storage', () => {
  it('that never answers does not hold a send back', async () => {
    const path = app.sites.seedChat('chatgpt', BOOTED_CHAT);
    const chat = await openReady(app, 'classic');
    await inContentScript(chat, 'chrome.storage.local.get = () => new Promise(() => {})');
    await chat.goToChat(path);
    await expect.poll(() => chat.bubbles()).toContain('Question 3');
    expect((await chat.send('Hello')).text).toBe('Hello');
    expect(await chat.noticeText()).toContain('did not answer in time');
  });

  it('that fails is reported, and the boot goes on from memory', async () => {
    const chat = await openReady(app, 'hub');
    await inContentScript(chat, 'chrome.storage.local.set = () => Promise.reject(new Error("Disk full"))');
    expect(await exchange(chat, 'One')).toBe(firstMessage('One'));
    await expect.poll(() => chat.noticeText()).toContain('storage failed');
    expect((await chat.send('Two')).text).toBe(cycleMessage(2, 'Two'));
  });
});

describe('the page’s own scripts', () => {
  it('cannot press our buttons, or make us add to a message or collect it', async () => {
    const chat = await openReady(app, 'classic');
    await openInPagePanel(chat);
    await chat.page.$eval('sis-companion', ({ shadowRoot }) => {
      for (const control of shadowRoot.querySelectorAll('button, input')) {
        control.click();
        const { parentNode, nextSibling } = control;
        document.body.append(control);
        control.click();
        parentNode.insertBefore(control, nextSibling);
      }
    });
    await chat.type('Function: Collect\nPlanted');
    await chat.page.waitForSelector(`${chat.selectors.send}:enabled`);
    expect(await chat.chipText()).toBe('SIS Boots with your message');
    await expect.poll(() => app.sites.draftUploads.at(-1)).toContain('Planted');
    await chat.page.$eval(chat.selectors.editor, (editor) => editor.closest('form').requestSubmit());
    await expect.poll(() => texts(app)).toEqual(['Function: Collect\nPlanted']);
  });

  it('and a reply’s text are never commands', async () => {
    app.sites.queueReply('ACK CYCLE: 1\n\nMode: Code\n\nOverlay: Report\n\nFunction: Show\n\nTemplate: Loop');
    const chat = await openReady(app, 'hub');
    await exchange(chat, 'One');
    await expect.poll(() => chat.chipText()).toBe('SIS Cycle 1 acknowledged · Default');
    expect([await chat.draft(), await chat.noticeText()]).toEqual(['', '']);
  });
});

it('refuses a malformed message, and one from the wrong kind of sender', async () => {
  await openReady(app, 'hub');
  const answers = await app.inExtension(async () => {
    const [tab] = await chrome.tabs.query({ url: 'https://claude.ai/*' });
    return [
      await chrome.tabs.sendMessage(tab.id, { type: 'chat:act', payload: { type: 'pick-mode', mode: 7 } }),
      await chrome.runtime.sendMessage({ type: 'session-record:load', payload: {} }),
    ];
  });
  expect(answers).toEqual([
    { error: 'chat:act has a malformed payload' },
    { error: 'session-record:load is not allowed from there' },
  ]);
});
