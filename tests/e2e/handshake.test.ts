import { beforeEach, expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import {
  BOOTED_CHAT,
  type ChatPage,
  cycleMessage,
  firstMessage,
  openReady,
  protocolBlock,
  texts,
  useApp,
} from './support/index.ts';

const app = useApp();
const alone = (cycle: number) => `Bootloader: Cycle ${cycle}. Give this cycle's output only.`;
const WORDS = 'My  question\n\n  in full';
const HANDSHAKE = [`${protocolBlock(WORDS, { handshake: true })}\n${alone(1)}`, alone(2), alone(3)];

beforeEach(() => app.setSettings({ bootStyle: 'handshake' }));

async function start(...options: Parameters<typeof app.openChat>): Promise<ChatPage> {
  const chat = await openReady(app, ...options);
  await chat.type(WORDS);
  await chat.clickSend();
  await app.sites.waitForMessages(1);
  return chat;
}

async function expectStop(chat: ChatPage, reason: RegExp, draft = WORDS) {
  await expect.poll(() => chat.noticeText()).toMatch(reason);
  await expect.poll(() => chat.draft()).toBe(draft);
}

it('sends three cycles, each after the last reply, then the held message with the mode', async () => {
  await app.setSettings({ defaultMode: 'Code' });
  const chat = await start('classic');
  await expect.poll(() => chat.noticeText()).toContain('Cycle 2 of 3');
  await app.sites.waitForMessages(4, 20_000);
  expect(texts(app)).toEqual([...HANDSHAKE, `Mode: Code\n\n${WORDS}`]);
  await expect.poll(() => chat.chipText()).toContain('Booted · Code');
  await expect.poll(async () => JSON.stringify(await app.storage())).not.toContain('in full');
});

it.skipIf(isShortRun)(
  'asks first on a key not yet seen to send; and finishes in a hidden tab',
  async () => {
    const chat = await openReady(app, 'hub', { switches: { readOnlyAfterReplyMs: 600 } });
    await chat.type(WORDS);
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('Start the handshake?');
    expect(texts(app)).toEqual([]);
    await chat.press('Enter');
    await app.sites.waitForMessages(1);
    await (await app.newPage()).bringToFront();
    // A hidden tab's timers fire once a second at most, so each message takes many seconds.
    for (const count of [2, 3, 4]) await app.sites.waitForMessages(count, 45_000);
    expect(texts(app)).toEqual([...HANDSHAKE, WORDS]);
  },
  150_000,
);

it('can be cancelled, and the rest of the boot then rides along', async () => {
  app.sites.queueReply({ hold: true });
  const chat = await start('guest');
  await chat.clickUi('Cancel');
  await expectStop(chat, /cancelled/);
  app.sites.release();
  await chat.waitForReply();
  await chat.clickSend();
  await expect.poll(() => texts(app)).toEqual([HANDSHAKE[0], cycleMessage(2, WORDS)]);
});

it.each(
  sample(
    [
      ['a missing ACK', { text: 'Hello!' }, /Cycle 1 had no ACK/, 'no ACK'],
      ['a partial boot', { text: 'Bootloader partially applied' }, /partially applied/, 'partially applied'],
      ['a rate limit', { error: 'rate-limit' }, /error from Claude/, 'Boots with'],
      ['a reply that breaks off', { error: 'reply' }, /error from Claude/, 'Cycle 1'],
    ] as const,
    0,
    2,
  ),
)('stops at %s and gives the draft back', async (_what, reply, reason, chip) => {
  app.allowErrors(/status of 429/);
  app.sites.queueReply(reply);
  const chat = await start('hub');
  await expectStop(chat, reason);
  expect(await chat.chipText()).toContain(chip);
  expect(texts(app)).toEqual([HANDSHAKE[0]]);
});

it('keeps both texts when the user types during it', async () => {
  app.sites.queueReply({ hold: true });
  const chat = await start('hub');
  await chat.page.waitForSelector(chat.selectors.reply);
  await chat.type('Also this');
  app.sites.release();
  await expectStop(chat, /began typing/, `${WORDS}\n\nAlso this`);
});

it.each(
  sample([
    ['shell', '/'],
    ['hub', '/new?incognito'],
  ] as const),
)('gives the draft back after a reload on %s at %s', async (layout, path) => {
  app.sites.queueReply({ hold: true });
  const chat = await start(layout, { path });
  await chat.page.waitForSelector(chat.selectors.reply);
  await chat.reload();
  await expectStop(chat, /interrupted/);
});

it.skipIf(isShortRun)(
  'gives the draft back when a reload lands on the provisional id, though the real one has arrived',
  async () => {
    app.sites.queueReply({ hold: true });
    const chat = await start('shell');
    await expect.poll(async () => Object.keys((await app.storage()).local).join()).toContain('chat:chatgpt:');
    await chat.page.goto('https://chatgpt.com/c/local-chatgpt%3A3011ee16-02e0-4b8d-b0e5-969e4bead2ef');
    await expectStop(chat, /interrupted/);
  },
);

it.skipIf(isShortRun)('keeps the draft with its chat when the user leaves', async () => {
  app.sites.queueReply({ hold: true });
  const chat = await start('hub');
  await chat.page.waitForSelector(chat.selectors.reply);
  const path = await chat.path();
  await chat.goToNewChat();
  await expectStop(chat, /waiting there/, '');
  await chat.goToChat(path);
  await expectStop(chat, /interrupted/);
});

it.each(sample(['New line', 'Escape']))(
  'sends nothing when the question is answered with %s',
  async (answer) => {
    const chat = await openReady(app, 'hub');
    await chat.type('One');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('Start the handshake?');
    await (answer === 'Escape' ? chat.press(answer) : chat.clickUi(answer));
    await chat.page.keyboard.type('Two');
    await expect.poll(() => chat.draft()).toBe(answer === 'Escape' ? 'OneTwo' : 'One\nTwo');
    expect(texts(app)).toEqual([]);
  },
);

it.skipIf(isShortRun)(
  'never sends the held message into a chat opened while the editor is read-only after Cycle 3',
  async () => {
    const other = app.sites.seedChat('claude', BOOTED_CHAT);
    for (const hold of [false, false, true]) app.sites.queueReply({ hold });
    const chat = await start('hub');
    await app.sites.waitForMessages(3, 30_000);
    await chat.waitUntilIdle();
    const path = await chat.path();
    await chat.page.$eval(chat.selectors.editor, (editor) => editor.editor.setEditable(false));
    app.sites.release();
    // The third reply is checked once it has finished. The handshake then has only the editor left to wait for.
    const checks = async () => (await app.storage()).local[`chat:claude:${path.split('/').at(-1)}:reviews`];
    await expect.poll(async () => (await checks())?.[2]?.review).toBeDefined();
    expect(await chat.noticeText()).toContain('Cycle 3 of 3');
    await chat.goToChat(other);
    await expectStop(chat, /waiting there/, '');
    expect(texts(app)).toEqual(HANDSHAKE);
  },
);

it('rides along instead with an attachment or formatting', async () => {
  const chat = await openReady(app, 'hub');
  await (await chat.page.$(chat.selectors.fileInput))?.uploadFile('LICENSE');
  expect(await chat.send('Read it')).toMatchObject({
    text: firstMessage('Read it'),
    attachments: ['LICENSE'],
  });
  await chat.waitForReply();
  await chat.goToNewChat();
  expect((await chat.send('- one')).text).toBe(firstMessage('- one'));
});

it.skipIf(isShortRun)(
  'offers the lean text when the site will not take the full one, and shakes hands with that',
  async () => {
    const chat = await openReady(app, 'hub', { switches: { claudeFreePlan: true } });
    await chat.type(WORDS);
    await chat.clickSend();
    await expectStop(chat, /Send the lean text/);
    await chat.clickUi('Send the lean text');
    await app.sites.waitForMessages(4, 45_000);
    expect(texts(app)).toEqual([
      expect.stringMatching(/^Topic: .{4000,5500}only\.$/s),
      alone(2),
      alone(3),
      WORDS,
    ]);
  },
);

it.skipIf(isShortRun)('sends a protocol that was pasted with no words as it is', async () => {
  const chat = await openReady(app, 'guest');
  await chat.insert(HANDSHAKE[0]);
  await chat.clickSend();
  await expect.poll(() => texts(app)).toEqual([HANDSHAKE[0]]);
});

it('rides along with a file that was attached while it asked whether to start', async () => {
  const chat = await openReady(app, 'hub');
  await chat.type(WORDS);
  await chat.press('Enter');
  await expect.poll(() => chat.noticeText()).toContain('Start the handshake?');
  await chat.attach('notes.pdf');
  await chat.clickUi('Start');
  await app.sites.waitForMessages(1);
  expect(app.sites.received).toMatchObject([{ text: firstMessage(WORDS), attachments: ['notes.pdf'] }]);
});

it.skipIf(isShortRun)('does not send a key that is pressed just as the held message goes back', async () => {
  const chat = await start('guest');
  const isBack = new Promise((resolve) =>
    chat.page.on('console', (line) => line.text() === 'back' && resolve(true)),
  );
  await chat.page.evaluate((words) => {
    addEventListener(
      'input',
      ({ target }) => {
        if ((target as HTMLTextAreaElement).value !== words) return;
        console.info('back');
        // A busy page lets the key in before the extension's next step.
        for (const end = Date.now() + 1000; Date.now() < end; );
      },
      true,
    );
  }, WORDS);
  await isBack;
  await chat.page.keyboard.press('#');
  const hasEnded = async () => texts(app).length > 3 || /stopped/i.test((await chat.noticeText()) ?? '');
  await expect.poll(hasEnded).toBe(true);
  await expect.poll(() => chat.draft()).toContain('#');
  expect(texts(app)).not.toContain(`${WORDS}#`);
});
