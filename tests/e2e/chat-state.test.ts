import { describe, expect, it } from 'vitest';
import { sample } from '../scope.ts';
import {
  act,
  BOOTED_CHAT,
  cycleMessage,
  exchange,
  firstMessage,
  isFirefox,
  openReady,
  PROTOCOL,
  texts,
  useApp,
} from './support/index.ts';

const app = useApp();
const UUID = '0b5f7c1e-3a52-4d0e-9d55-1f2e3a4b5c6d';
const chatKeys = async () =>
  Object.keys((await app.storage()).local).filter((key) => key.startsWith('chat:'));

describe('which chats boot', () => {
  it.each(
    sample(
      [
        ['shell', '/g/g-p-68a1b2c3d4e5-garden/project'],
        ['classic', '/g/g-AbC123xyz-tutor'],
        ['hub', `/project/${UUID}`],
      ] as const,
      0,
      2,
    ),
  )('%s at %s', async (layout, path) => {
    const chat = await openReady(app, layout, { path });
    expect(await exchange(chat, 'One')).toBe(firstMessage('One'));
    expect((await chat.send('Two')).text).toBe(cycleMessage(2, 'Two'));
  });

  it.each(
    sample([
      ['shell', '/codex'],
      ['hub', '/code'],
    ] as const),
  )('not %s at %s, which is no chat', async (layout, path) => {
    const chat = await app.openChat(layout, { path });
    expect((await chat.send('Hello')).text).toBe('Hello');
    expect(await chat.page.$('sis-companion')).toBeNull();
  });

  it('not while paused or switched off, and not afterwards in a chat begun then', async () => {
    await app.setSettings({ paused: true });
    const chat = await openReady(app, 'hub');
    await expect.poll(() => chat.chipText()).toContain('Paused');
    expect(await exchange(chat, 'One')).toBe('One');
    await app.setSettings({ paused: false });
    await expect.poll(() => chat.chipText()).toContain('Off in this chat');
    expect(await exchange(chat, 'Two')).toBe('Two');

    await app.setSettings({ claudeEnabled: false });
    await chat.goToNewChat();
    await expect.poll(() => chat.chipText()).toBe('');
    expect((await chat.send('Three')).text).toBe('Three');
  });

  it('an old chat only once a mode is picked, and it has no record until then', async () => {
    const path = app.sites.seedChat('chatgpt', [
      { role: 'user', text: 'Old' },
      { role: 'assistant', text: 'Older' },
    ]);
    const chat = await openReady(app, 'shell', { path });
    expect(await exchange(chat, 'One')).toBe('One');
    expect(await chatKeys()).toEqual([]);
    await act(app, chat, { type: 'pick-mode', mode: 'Writer' });
    expect((await chat.send('Two')).text).toBe(firstMessage('Two', 'Mode: Writer'));
  });

  it.each(sample(['shell', 'guest', 'hub'] as const, 2))(
    'a new chat begun by a suggestion, at its next message on %s',
    async (layout) => {
      const chat = await openReady(app, layout);
      await chat.click(chat.selectors.suggestion);
      await expect.poll(() => chat.chipText()).toContain('Not booted');
      await chat.waitForReply();
      expect((await chat.send('Two')).text).toBe(firstMessage('Two'));
    },
  );

  it('a new chat whose link fills the composer, or sends by itself', async () => {
    const filled = await openReady(app, 'hub', { path: '/new?q=Filled' });
    await filled.clickSend();
    await expect.poll(() => texts(app)).toEqual([firstMessage('Filled')]);
    const sent = await openReady(app, 'shell', { path: '/?q=Sent', switches: { querySends: true } });
    await expect.poll(() => sent.chipText()).toContain('Not booted');
    await sent.waitForReply();
    expect((await sent.send('Two')).text).toBe(firstMessage('Two'));
  });

  it('not an old chat that Back leads to from a new one', async () => {
    const path = app.sites.seedChat('claude', [
      { role: 'user', text: 'Old' },
      { role: 'assistant', text: 'Older' },
    ]);
    const chat = await openReady(app, 'hub', { path });
    await chat.goToNewChat();
    await expect.poll(() => chat.chipText()).toContain('Boots with');
    await chat.page.evaluate(() => history.back());
    await expect.poll(() => chat.bubbles()).toEqual(['Old']);
    await expect.poll(() => chat.chipText()).toContain('Off in this chat');
    expect(await exchange(chat, 'One')).toBe('One');
    expect(await chatKeys()).toEqual([]);
  });

  it('a new chat begun before the app had loaded, without upsetting hydration', async () => {
    const chat = await app.openChat('hub', { switches: { hydrationMs: 1500 }, waitForEditor: false });
    await chat.page.type('textarea', 'Early');
    await chat.press('Enter');
    await expect.poll(() => chat.chipText()).toContain('Not booted');
    await chat.waitForReply();
    await chat.send('Two');
    expect(texts(app)).toEqual(['Early', firstMessage('Two')]);
  });
});

describe('what replies say', () => {
  it('shows a missing ACK and does not retry it; "Bootloader partially applied" ends the boot', async () => {
    app.sites.queueReply('No acknowledgement here.');
    app.sites.queueReply('```\nBootloader partially applied\n```\n\nAn answer.');
    const chat = await openReady(app, 'hub', { switches: { splitReplies: true, readOnlyAfterReplyMs: 300 } });
    await exchange(chat, 'One');
    await expect.poll(() => chat.chipText()).toContain('Cycle 1: no ACK');
    expect(await exchange(chat, 'Two')).toBe(cycleMessage(2, 'Two'));
    await expect.poll(() => chat.chipText()).toContain('Bootloader partially applied');
    await expect
      .poll(() => chat.page.$eval(chat.selectors.editor, (editor) => editor.isContentEditable))
      .toBe(true);
    await act(app, chat, { type: 'boot' });
    await expect.poll(() => chat.chipText()).toContain('Boots with');
  });

  it('reads an ACK from Shell’s newest markup, past reasoning, flicker and a stuck turn state', async () => {
    app.sites.queueReply('```\nACK CYCLE: 1 STANCE: Terse\n```\n\nAn answer.');
    const switches = {
      dilReplies: true,
      reasoning: true,
      turnState: true,
      stuckTurnState: true,
      finishFlicker: true,
    };
    const chat = await openReady(app, 'shell', {
      switches: { ...switches, editableCodeBlocks: true, textLagMs: 200 },
    });
    await chat.send('One');
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
    expect(await chat.bubbles()).toEqual(['One']);
  });
});

describe('what the page shows', () => {
  it('follows a command sent from a phone, and boots again on request', async () => {
    const path = app.sites.seedChat('claude', BOOTED_CHAT);
    const chat = await openReady(app, 'legacy', { path });
    await expect.poll(() => chat.chipText()).toContain('Booted · Default');
    app.sites.appendMessages(path, [
      { role: 'user', text: 'Mode: Focus\nOverlay: Report\nFrom my phone' },
      { role: 'assistant', text: 'Mode: Code' },
    ]);
    await chat.reload();
    await expect.poll(() => chat.chipText()).toContain('Booted · Focus · Report');
    await act(app, chat, { type: 'boot' });
    expect(await exchange(chat, 'Again')).toBe(firstMessage('Again'));
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged · Focus · Report');
  });

  it('folds only what was added, and opens to show it', async () => {
    const prose = 'Mode: dark, but the sidebar stays white\n\nWhy?';
    const path = app.sites.seedChat('chatgpt', [...BOOTED_CHAT, { role: 'user', text: prose }]);
    const chat = await openReady(app, 'classic', { path });
    await expect.poll(() => chat.bubbles()).toEqual(['Question 1', 'Question 2', 'Question 3', prose]);
    await chat.page.click('sis-fold >>> summary');
    expect(
      await chat.page.$eval('sis-fold >>> pre', (text) => text.checkVisibility() && text.textContent),
    ).toContain(PROTOCOL);
  });

  it('shows nothing on Claude’s free-limit page, which has no composer', async () => {
    const path = app.sites.seedChat('claude', BOOTED_CHAT);
    const chat = await app.openChat('hub', { path, switches: { freeLimit: true }, waitForEditor: false });
    await expect.poll(() => chat.bubbles()).toContain('Question 1');
    expect(await chat.chipText()).toBe('');
  });
});

describe('a skipped chat stays skipped', () => {
  async function openSkipped() {
    const chat = await openReady(app, 'hub');
    await chat.clickUi('Skip this chat');
    await expect.poll(() => chat.chipText()).toContain('Skipped');
    return chat;
  }

  it('when Report is turned on and off again', async () => {
    const chat = await openSkipped();
    for (const on of [true, false]) await act(app, chat, { type: 'pick-overlay', on });
    expect((await chat.send('One')).text).toBe('One');
  });

  // Firefox keeps a discarded tab's id.
  it.skipIf(isFirefox)('when the browser discards its tab', async () => {
    await openSkipped();
    await expect.poll(async () => JSON.stringify((await app.storage()).session)).toContain('skip');
    await app.newPage();
    const tabId = await app.inExtension(async () => {
      const [tab] = await chrome.tabs.query({ url: 'https://claude.ai/*' });
      return (await chrome.tabs.discard(tab.id)).id;
    });
    await expect.poll(async () => (await app.storage()).session).toHaveProperty([`chat:tab:${tabId}`]);
    await app.inExtension((id) => chrome.tabs.update(id, { active: true }), tabId);
    const status = () =>
      app.inExtension((id) => chrome.tabs.sendMessage(id, { type: 'status:get', payload: null }), tabId);
    await expect.poll(status).toMatchObject({ value: { chat: { phase: 'skipped' } } });
  });
});

it('pasted YAML changes no mode', async () => {
  const chat = await openReady(app, 'hub');
  await exchange(chat, 'Mode: Code\nOne');
  await exchange(chat, 'server:\n  mode: default');
  await expect.poll(() => chat.chipText()).toBe('SIS Cycle 2 acknowledged · Code');
});
