import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import { foldLabels } from './support/ceremony.ts';
import {
  act,
  BOOTED_CHAT,
  type ChatPage,
  cycleMessage,
  exchange,
  firstMessage,
  openReady,
  texts,
  useApp,
} from './support/index.ts';

const app = useApp();
const chipSays = (chat: ChatPage, text: string) => expect.poll(() => chat.chipText()).toContain(text);
const turn = (text: string, reply = 'An answer') => [
  { role: 'user' as const, text },
  { role: 'assistant' as const, text: reply },
];
const IN_CODE = [...BOOTED_CHAT, ...turn('Mode: Code\n\nQuestion 4')];

function openCase(name: string): Promise<ChatPage> {
  const isClaude = name.startsWith('claude');
  const path = `/${isClaude ? 'chat' : 'c'}/${crypto.randomUUID()}`;
  const html = readFileSync(new URL(`../fixtures/cases/pages/${name}.html`, import.meta.url), 'utf8');
  app.sites.servePage(path, `<!doctype html><meta charset=utf-8>${html}`);
  return app.openChat(isClaude ? 'hub' : 'shell', { path, waitForEditor: false });
}

it('a chat that opens in mid-reply with no record shows its state, and folds its earlier reports', async () => {
  const running = await openCase('claude-first-reply-running');
  await chipSays(running, 'Cycle 1 sent');
  expect(await running.page.$eval('sis-fold', (fold) => fold.textContent)).toBe('How many days in a week?');
  const reporting = await openCase('claude-report-after-boot-fold');
  await reporting.page.waitForSelector('#b', { hidden: true });
  await expect
    .poll(() => foldLabels(reporting))
    .toEqual([1, 2, 3].flatMap((cycle) => [`Cycle ${cycle} acknowledged`, 'Report']));
});

describe('a cut bubble', () => {
  it.each([
    ['chatgpt-cut-bubble', 1],
    ['chatgpt-guest-bubble', 2],
  ])('%s folds to the question, and its ACK is read', async (name, cycle) => {
    const chat = await openCase(name);
    await chipSays(chat, `Cycle ${cycle} acknowledged`);
    await expect
      .poll(() => chat.page.$eval('sis-fold', (fold) => fold.textContent))
      .toBe('How many days in a week?');
  });

  it('shows the words that went, and after a reload the topic, when "Show more" ignores us', async () => {
    const words = `${'Many words. '.repeat(12)}The end.`;
    const switches = { showMoreIgnoresScripts: true, renderFencedUserText: false };
    const chat = await openReady(app, 'shell', { switches });
    await chat.insert(words);
    await chat.press('Enter');
    await chipSays(chat, 'Cycle 1 acknowledged');
    expect(await chat.bubbles()).toEqual([words]);
    await expect.poll(() => chat.page.title()).toContain('Many words.');
    await chat.reload();
    await expect.poll(async () => (await chat.bubbles())[0]).toMatch(/^Many words\..{80,}…/);
    await chat.click(chat.selectors.showMore);
    await expect.poll(() => chat.bubbles()).toEqual([words]);
    expect((await chat.send('Two')).text).toBe(cycleMessage(2, 'Two'));
  });

  it('gives up its mode in a chat with no record', async () => {
    const path = app.sites.seedChat('chatgpt', turn(firstMessage('One', 'Mode: Code'), 'ACK CYCLE: 1'));
    const chat = await openReady(app, 'shell', { path });
    await chipSays(chat, 'Cycle 1 acknowledged · Code');
    expect(await chat.bubbles()).toEqual(['One']);
  });
});

describe('a branch', () => {
  it('of a booted chat goes on from where it was cut', async () => {
    const chat = await openReady(app, 'shell', { path: app.sites.seedChat('chatgpt', IN_CODE) });
    await chipSays(chat, 'Booted · Code');
    await chat.click(chat.selectors.branchButton, 1);
    await chipSays(chat, 'Cycle 2 acknowledged · Default');
    expect((await chat.send('Next')).text).toBe(cycleMessage(3, 'Next'));
    await chipSays(chat, 'Booted · Default');
  });

  it('opened by its address gets no second protocol, and one of an old chat gets none', async () => {
    const booted = await openReady(app, 'shell', { path: app.sites.seedBranch(IN_CODE) });
    await chipSays(booted, 'Booted · Code');
    await booted.send('Next');
    const old = await openReady(app, 'shell', { path: app.sites.seedBranch(turn('Old')) });
    await chipSays(old, 'Off in this chat');
    await old.send('Next');
    expect(texts(app)).toEqual(['Next', 'Next']);
  });
});

it.each(sample(['shell', 'hub'] as const))(
  '"Try again" on an earlier reply drops the later mode on %s',
  async (layout) => {
    const path = app.sites.seedChat(layout === 'hub' ? 'claude' : 'chatgpt', IN_CODE);
    const chat = await openReady(app, layout, { path });
    await chipSays(chat, 'Booted · Code');
    app.sites.queueReply('ACK CYCLE: 3\n\nAnother answer');
    await chat.click(chat.selectors.retryButton, 2);
    await chipSays(chat, 'Booted · Default');
    await chat.waitForReply();
    await act(app, chat, { type: 'pick-mode', mode: 'Code' });
    expect((await chat.send('Next')).text).toBe('Mode: Code\n\nNext');
  },
);

it.each(
  sample([
    ['shell', true],
    ['hub', false],
  ] as const),
)('a translated page keeps its cycle and mode on %s (marks: %s)', async (layout, marks) => {
  const chat = await openReady(app, layout);
  const say = async (words: string) => {
    await chat.send(words);
    await expect.poll(async () => (await chat.bubbles()).length).toBe(texts(app).length);
    await chat.waitForReply();
  };
  await say('42');
  await chipSays(chat, 'Cycle 1 acknowledged');
  await chat.translate({ marks });
  await say('Mode: Code\nSecond question');
  await say('Third question');
  await say('Fourth question');
  expect(texts(app).slice(1)).toEqual([
    cycleMessage(2, 'Mode: Code\nSecond question'),
    cycleMessage(3, 'Third question'),
    'Fourth question',
  ]);
  expect(await chat.chipText()).toMatch(/· Code$/);
  expect((await chat.bubbles())[0]).toBe('42');
});

it.each(sample(['shell', 'guest', 'hub'] as const))(
  'a first message that is only a file carries the protocol on %s',
  async (layout) => {
    const chat = await openReady(app, layout);
    await chat.focus();
    await chat.press('Enter');
    await chat.attach('notes.pdf');
    await chat.clickSend();
    await chipSays(chat, 'Cycle 1 acknowledged');
    expect(app.sites.received).toMatchObject([{ attachments: ['notes.pdf'] }]);
    expect(texts(app)[0].trimEnd()).toBe(firstMessage('').trimEnd());
  },
);

it('an image is no missing ACK, and a refusal ends the boot until the user asks', async () => {
  app.sites.queueReply({ image: true });
  app.sites.queueReply('I won’t adopt this protocol. Owls hoot.');
  const chat = await openReady(app, 'shell');
  await chat.send('Draw an owl');
  await chat.page.waitForSelector(chat.selectors.imageReply);
  await expect.poll(() => chat.page.$(chat.selectors.stop)).toBeNull();
  expect(await exchange(chat, 'Two')).toBe(cycleMessage(2, 'Two'));
  await chipSays(chat, 'Declined by the assistant');
  const [record] = Object.entries((await app.storage()).local)
    .find(([key]) => /^chat:\w+:[\w-]+$/.test(key))
    .slice(1);
  expect(record.replies[1]).toBeUndefined();
  expect(await exchange(chat, 'Three')).toBe('Three');
  await act(app, chat, { type: 'boot' });
  expect((await chat.send('Four')).text).toBe(firstMessage('Four'));
});

it.skipIf(isShortRun)('a harmless banner does not stop a handshake on Claude', async () => {
  await app.setSettings({ bootStyle: 'handshake' });
  const chat = await openReady(app, 'hub', { path: '/chat/new', switches: { harmlessBanner: true } });
  await chat.type('Held');
  await chat.clickSend();
  await expect.poll(() => texts(app)[3]).toBe('Held');
  expect(await chat.page.$(chat.selectors.banner)).not.toBeNull();
});

it.skipIf(isShortRun)('nor does one that is marked as an alert, and comes in mid-reply', async () => {
  await app.setSettings({ bootStyle: 'handshake' });
  app.sites.queueReply({ text: 'ACK CYCLE: 1\nSTANCE: Terse.', hold: true });
  const chat = await openReady(app, 'hub');
  await chat.type('Held');
  await chat.clickSend();
  await chat.page.waitForSelector(chat.selectors.stop);
  await chat.page.$eval('[data-testid=hub-composer-notices]', (notices) =>
    notices.insertAdjacentHTML('beforeend', '<div role="alert">You have used 90% of your limit.</div>'),
  );
  app.sites.release();
  await expect.poll(() => texts(app)[3]).toBe('Held');
});
