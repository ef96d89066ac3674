import { describe, expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { ALL_LAYOUTS, type ChatPage, firstMessage, openReady, texts, useApp } from './support/index.ts';

const app = useApp();

const AWKWARD = '  indented  twice\n\n\n\ttab 😀 日本語 <b>&amp;</b> $& \\n\nlast';

/** What the site receives for the same typing in a skipped chat, then in a chat that boots. */
async function sendBothWays(chat: ChatPage, write: () => Promise<void>) {
  await chat.clickUi('Skip this chat');
  await write();
  await chat.clickSend();
  await chat.waitForReply();
  await chat.goToNewChat();
  await expect.poll(() => chat.chipText()).toContain('Boots with');
  // The composer moves when the old chat's rows go.
  await expect.poll(() => chat.bubbles()).toEqual([]);
  await write();
  await chat.clickSend();
  const [plain, booted] = await app.sites.waitForMessages(2);
  return { plain, booted };
}

describe('the draft arrives as it would have without the extension', () => {
  it.each(sample(ALL_LAYOUTS, 0, 2, 3))(
    'with blank lines, indentation, emoji, CJK and markup on %s',
    async (layout) => {
      const chat = await openReady(app, layout);
      await chat.insert(AWKWARD);
      await chat.press('Enter');
      await expect.poll(() => texts(app)).toEqual([firstMessage(AWKWARD)]);
      await expect
        .poll(async () => (await chat.bubbles())[0]?.trimStart())
        .toMatch(/^indented {2}twice[^S]+last$/);
    },
  );

  it.each(
    sample([
      ['hub', 'list', '- one\ntwo'],
      ['hub', 'code block', '``` let a;\n  a++;'],
      ['hub', 'blank line', '\nafter'],
      ['shell', 'blank line', '\nafter'],
    ] as const),
  )('on %s with a leading %s', async (layout, _kind, typed) => {
    const chat = await openReady(app, layout);
    const { plain, booted } = await sendBothWays(chat, () => chat.type(typed));
    expect(booted.text).toBe(firstMessage(plain.text));
  });

  it.each(
    sample([
      ['list', '- one', false],
      ['heading', '# Title', true],
    ] as const),
  )(
    'on Shell with a leading %s, which has it escape the prefix',
    async (_kind, typed, renderUserMarkdown) => {
      const chat = await openReady(app, 'shell', { switches: { renderUserMarkdown } });
      const { plain, booted } = await sendBothWays(chat, () => chat.type(typed));
      expect(booted.text).toMatch(/^(?:Topic: .*\n)?My own preferences.*\nSIS protocol begins/);
      expect(booted.text.slice(-plain.text.length - 1)).toBe(`\n${plain.text}`);
      await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
      expect(await chat.bubbles()).toEqual([renderUserMarkdown ? 'Title' : '- one']);
    },
  );

  it.each(sample(['shell', 'classic'] as const))(
    'with a leading tool pill and an attachment on %s',
    async (layout) => {
      const chat = await openReady(app, layout);
      const { plain, booted } = await sendBothWays(chat, async () => {
        await chat.type('@Sea');
        await chat.press('Enter');
        await chat.type('news');
        await (await chat.page.$(chat.selectors.fileInput))?.uploadFile('LICENSE');
      });
      expect(booted).toMatchObject({ pills: ['Search'], attachments: ['LICENSE'] });
      expect(booted.text).toMatch(/^(?:Topic: .*\n)?My own preferences.*\nSIS protocol begins/);
      expect(booted.text.slice(-plain.text.length - 1)).toBe(`\n${plain.text}`);
    },
  );

  it('on a page that requires Trusted Types and heeds only real input events', async () => {
    const chat = await openReady(app, 'hub', { switches: { trustedTypes: true, domWritesIgnored: true } });
    expect((await chat.send('- one')).text).toBe(firstMessage('- one'));
  });

  it('when it is a Claude skill, which a prefix would hide; the protocol goes with the next message', async () => {
    const chat = await openReady(app, 'hub');
    expect((await chat.send('/review this')).text).toBe('/review this');
    await expect.poll(() => chat.noticeText()).toContain('went as typed');
    await chat.waitForReply();
    expect((await chat.send('Next')).text).toBe(firstMessage('Next'));
  });
});

describe('when a send fails, the draft is intact and the user is told', () => {
  it('offers "Send without" when the editor refuses the prefix', async () => {
    const chat = await openReady(app, 'classic', { switches: { rejectInsertions: true } });
    await chat.type('Hello');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toMatch(/would not take.*Send without.*Copy protocol/);
    expect(await chat.draft()).toBe('Hello');
    await chat.clickUi('Send without');
    await expect.poll(() => texts(app)).toEqual(['Hello']);
    await expect.poll(() => chat.chipText()).toContain('Not booted');
  });

  it('takes the prefix out when the site does nothing, and can leave it for the user’s own click', async () => {
    const chat = await openReady(app, 'shell', { switches: { ignoreUntrustedClicks: true } });
    await chat.type('Hello\n  there');
    await chat.clickSend();
    await expect.poll(() => chat.noticeText()).toContain('did not send');
    expect(await chat.draft()).toBe('Hello\n  there');
    await chat.clickUi('Add it, I’ll press Send');
    await expect.poll(() => chat.draft()).toBe(firstMessage('Hello\n  there'));
    await chat.clickSend();
    await expect.poll(() => texts(app)).toEqual([firstMessage('Hello\n  there')]);
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
  });

  it('says so when the prefix makes the message too long', async () => {
    const chat = await openReady(app, 'hub', { switches: { maxLength: 5000, stateLagMs: 150 } });
    await chat.type('- one');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toMatch(/too long|did not/);
    await chat.clickUi('Send without');
    await expect.poll(() => texts(app)).toEqual(['- one']);
  });

  it('keeps the protocol due when the site sent an older state of the draft', async () => {
    const chat = await openReady(app, 'classic', { switches: { stateLagMs: 700, hidesStateLag: true } });
    await chat.insert('One');
    await chat.clickSend();
    await expect.poll(() => chat.noticeText()).toContain('without the SIS text');
    await chat.waitForReply();
    await chat.type('Two');
    await chat.clickSend();
    await expect.poll(() => texts(app)).toEqual(['One', firstMessage('Two')]);
  });

  it('adds nothing behind a quota wall', async () => {
    const chat = await openReady(app, 'shell', { switches: { quotaWall: true } });
    await chat.type('Hello');
    await chat.press('Enter');
    await chat.type('!');
    await expect.poll(() => chat.draft()).toBe('Hello!');
    expect(app.sites.draftUploads.join()).not.toContain('SIS');
  });
});
