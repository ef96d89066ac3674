import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { collectFrom, openPage } from './support/capture.ts';
import { block, collectBlock, storedItems, storedTexts } from './support/collected.ts';
import {
  ALL_LAYOUTS,
  axeViolations,
  type ChatPage,
  exchange,
  openReady,
  screenshot,
  texts,
  useApp,
} from './support/index.ts';
import { openInTab } from './support/surfaces.ts';

const app = useApp();
const FIELDS = 'sis-companion >>> [data-part=notice] input';
const values = (chat: ChatPage) =>
  expect.poll(() => chat.page.$$eval(FIELDS, (inputs) => inputs.map(({ value }) => value)));
const draftHasFocus = (chat: ChatPage) =>
  chat.page.evaluate((editor) => document.activeElement.matches(editor), chat.selectors.editor);
const origins = async () =>
  (await storedItems(app)).map(({ chatTitle, question }) => ({ chatTitle, question }));
const labelled = (project: string, title: string, body: string) =>
  block('Domain: ', `Sub-Domain or Project: ${project}`, `Title: ${title}`, `Item: ${body}`);

it.each(sample(ALL_LAYOUTS))(
  '%s: an item keeps its chat’s title and the user’s own question, and is found by them',
  async (layout) => {
    const chat = await openReady(app, layout);
    app.sites.queueReply({ text: 'About nine years.' });
    await exchange(chat, 'How long do barn owls live?');
    const long = `And ravens? ${'Say more. '.repeat(40)}End`;
    app.sites.queueReply({ text: 'Up to twenty.' });
    await chat.insert(long.slice(0, -3));
    await exchange(chat, 'End');
    await collectFrom(app, chat);
    await chat.page.$eval(chat.selectors.reply, (reply) => {
      (document.activeElement as HTMLElement).blur();
      getSelection().selectAllChildren(reply);
    });
    expect((await collectFrom(app, chat, 'selection')).text).toBe('About nine years.');
    await collectBlock(chat, 'Typed');

    // The practice sites name a chat after the opening of its first message.
    const chatTitle = expect.stringMatching(/^Topic: How long(?!.*Claude)/);
    expect(await origins()).toEqual([
      { chatTitle, question: long.slice(0, 300) },
      { chatTitle, question: 'How long do barn owls live?' },
      { chatTitle, question: undefined },
    ]);
    const view = await openInTab(app, 'collected.html');
    await view.page.type('input[type=search]', 'twenty ravens');
    await expect.poll(() => view.text('.collected-item mark')).toBe('ravens twenty');
    expect(await view.text('.collected-chat')).toEqual(chatTitle);
  },
);

it('keeps no title or question from a temporary chat, even when its address stops saying that it is one', async () => {
  const switches = { temporaryGetsId: true, temporaryLosesQuery: true };
  const chat = await openReady(app, 'shell', { path: '/?temporary-chat=true', switches });
  await exchange(chat, 'A secret');
  await expect.poll(() => chat.path()).toMatch(/^\/c\/[\da-f-]{36}$/);
  await collectFrom(app, chat);
  expect(await origins()).toEqual([{}]);
});

it('gives a reply no question when the site has unmounted it, and offers the project of a header in the page', async () => {
  const row = (index: number, role: string, html: string) =>
    `<div data-testid=transcript-row data-perf-row=${role} data-index=${index}>${html}</div>`;
  const reply = (index: number, text: string) =>
    row(index, 'assistant', `<div data-is-streaming=false><p>${text}</div>`);
  const header = row(0, 'human', '<div data-testid=user-message><p>title: "Owls"<br>project: "Birds"</div>');
  const chat = await openPage(
    app,
    'legacy',
    `<title>Claude</title>${header}${reply(1, 'Old.')}${reply(9, 'New.')}`,
  );
  expect((await collectFrom(app, chat)).text).toBe('New.');
  expect(await origins()).toEqual([{}]);
  await values(chat).toEqual(['', 'Birds']);
});

it.each(sample(['hub', 'shell', 'guest'] as const))(
  '%s: the confirmation takes a title and a project, and stays while they are typed',
  async (layout) => {
    const chat = await openReady(app, layout, { dark: layout === 'hub' });
    app.sites.queueReply({ text: 'Nine years.' });
    await exchange(chat, 'title: "Owls"\nproject: "Birds"\nHow long do they live?');
    await chat.type('My draft');
    await collectFrom(app, chat);
    await values(chat).toEqual(['', 'Birds']);
    expect(await draftHasFocus(chat)).toBe(true);
    expect(await storedTexts(app)).toEqual(['Nine years.']);

    await chat.clickUi('Title');
    await chat.page.keyboard.type('Life span');
    await screenshot(chat.page, `collect-labels-${layout}`);
    expect(await axeViolations(chat.page, 'sis-companion')).toEqual([]);
    // A send clears the notice, and a Collect shows another.
    await chat.focus();
    await chat.press('Enter');
    await expect.poll(() => texts(app).at(-1)).toMatch(/\nMy draft$/);
    await chat.waitForReply();
    await chat.insert(block('Title: Typed', 'Item: words'));
    await chat.press('Enter');
    await values(chat).toEqual(['Life span', 'Birds', 'Typed', 'Birds']);
    await screenshot(chat.page, `collect-labels-two-${layout}`);

    await chat.clickUi('Title');
    await chat.press('Tab');
    await chat.page.keyboard.type('Night birds');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toContain('Saved as “Night birds / Life span”');
    expect((await storedTexts(app))[0]).toBe(labelled('Night birds', 'Life span', 'Nine years.'));
    expect([await draftHasFocus(chat), await chat.draft(), texts(app).length]).toEqual([true, '', 2]);

    // The project of the chat's last item comes before that of its header.
    if (layout !== 'guest') await chat.reload();
    await collectFrom(app, chat);
    await values(chat).toEqual(['', 'Night birds']);
    await chat.clickUi('Save');
    await expect.poll(async () => (await storedTexts(app)).at(-1)).toContain('Project: Night birds\n');
    await chat.clickUi('Undo');
    await expect.poll(async () => (await storedItems(app)).at(-1).deletedAt).toBeDefined();
  },
);
