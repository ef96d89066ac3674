import { expect, it } from 'vitest';
import { BUILT_IN_TEMPLATES } from '../../lib/protocol/commands/templates.ts';
import type { Turn } from '../../lib/protocol/reply-check/turns.ts';
import { isShortRun, sample } from '../scope.ts';
import { LAYOUTS } from '../sites/layouts.ts';
import { collectBlock, raise, storedTexts } from './support/collected.ts';
import { actOnDraft } from './support/draft-actions.ts';
import {
  act,
  BOOTED_CHAT,
  type ChatPage,
  cycleMessage,
  firstMessage,
  texts,
  useApp,
} from './support/index.ts';
import { acknowledgedCycles, OPAQUE, openRedesigned, seedWhere } from './support/redesign.ts';

const app = useApp();

/** No mark, label or button tag is left, a control follows Send, and a search field follows the composer. */
const HARSH = seedWhere(
  (plan) =>
    plan.loss === 1 &&
    plan.labels === 'stripped' &&
    plan.buttons === 'bare' &&
    plan.trailingButton === 'x-plain' &&
    plan.decoy === 'editable',
);

const ready = (chat: ChatPage) => expect.poll(() => chat.chipText()).toContain('SIS');

async function sendByClick(chat: ChatPage, words: string): Promise<string | undefined> {
  const count = app.sites.received.length + 1;
  await chat.insert(words);
  await chat.clickSend();
  await app.sites.waitForMessages(count);
  await expect.poll(async () => (await chat.bubbles()).at(-1)).toContain(words);
  await chat.waitForReply();
  return texts(app).at(-1);
}

it.each(sample(['shell', 'hub'] as const, 1))(
  'with no known mark left on %s, it boots, switches modes, collects and inserts templates',
  async (layout) => {
    const chat = await openRedesigned(app, layout, HARSH);
    await ready(chat);
    expect(await sendByClick(chat, 'One')).toBe(firstMessage('One'));
    await act(app, chat, { type: 'pick-mode', mode: 'Code' });
    expect(await sendByClick(chat, 'Two')).toBe(cycleMessage(2, 'Two', 'Mode: Code'));
    await chat.reload();
    await expect.poll(() => chat.chipText()).toContain('Code');
    expect((await chat.send('Three')).text).toBe(cycleMessage(3, 'Three'));
    await expect.poll(async () => (await chat.bubbles()).at(-1)).toContain('Three');
    await chat.waitForReply();

    const item = await collectBlock(chat, 'Kept');
    await chat.page.$eval('.x-reply p', (line) => {
      line.textContent = 'Worth keeping';
      getSelection()?.selectAllChildren(line);
    });
    await raise(app, chat, 'command', 'collect-selection');
    await expect.poll(() => storedTexts(app)).toEqual([item, 'Worth keeping']);

    expect(await actOnDraft(app, { type: 'template', name: 'Loop' })).toBeUndefined();
    expect(await chat.draft()).toBe(BUILT_IN_TEMPLATES.find(({ name }) => name === 'Loop')?.text);
    expect(texts(app)).toHaveLength(3);
  },
);

it('never takes an unlabelled Stop for Send', async () => {
  const chat = await openRedesigned(app, 'shell', HARSH);
  await ready(chat);
  app.sites.queueReply({ text: 'A long reply', hold: true });
  await chat.send('One');
  await expect.poll(() => chat.chipText()).toContain('Cycle 1');
  await chat.page.waitForSelector(chat.selectors.stop);
  await chat.type('Two');
  await chat.press('Enter');
  // Had Enter been taken as a send, this would be held back and the prefix would show.
  await chat.type('!');
  expect(await chat.draft()).toBe('Two!');
  await chat.click(chat.selectors.stop);
  await chat.clickSend();
  await expect.poll(() => texts(app)).toEqual([firstMessage('One'), cycleMessage(2, 'Two!')]);
});

it.each(sample(['shell', 'guest'] as const))(
  'on %s, leaves a search field, a code block and an edit box alone, even with the composer gone',
  async (layout) => {
    app.sites.configure({ chatgptLayout: layout });
    const path = app.sites.seedChat('chatgpt', [
      { role: 'user', text: 'Question' },
      { role: 'assistant', text: '```js\nlet a;\n```' },
    ]);
    const chat = await openRedesigned(app, layout, HARSH, { path, switches: { editableCodeBlocks: true } });
    await ready(chat);
    await act(app, chat, { type: 'boot' });
    for (const field of ['.x-decoy .x-field', '.x-source']) {
      await chat.click(field);
      await chat.page.keyboard.type('zzz');
      await chat.press('Enter');
      expect(await chat.page.$eval(field, ({ textContent }) => textContent)).toMatch(/^(?!.*SIS).*zzz/s);
    }
    expect([await chat.draft(), await chat.noticeText()]).toEqual(['', '']);

    await chat.addStyle('.x-footer { display: none }');
    await chat.click(chat.selectors.editButton);
    await chat.page.waitForSelector(chat.selectors.editBox);
    await expect.poll(() => chat.chipText()).toBe('');
    expect(await actOnDraft(app, { type: 'insert', text: 'stray' })).toBeDefined();
    await chat.page.keyboard.type(' again');
    await chat.press('Control+Enter');
    await expect.poll(() => texts(app)).toEqual(['Question again']);
  },
);

it.skipIf(isShortRun)(
  'says so when a message gets past a Send that it could not tell, and knows that Send from then on',
  async () => {
    const chat = await openRedesigned(app, 'hub', OPAQUE);
    await ready(chat);
    expect(await sendByClick(chat, 'One')).toBe('One');
    await expect.poll(() => chat.noticeText()).toContain('sent your message without the SIS text');
    expect(await chat.chipText()).toContain('Not booted');
    expect(await sendByClick(chat, 'Two')).toBe(firstMessage('Two'));
  },
);

it('says so when the user types in a composer that it cannot reach', async () => {
  app.sites.servePage(
    '/new',
    '<!doctype html><div><template shadowrootmode="open"><textarea style="width:80vw;margin-top:50vh"></textarea></template></div>',
  );
  const chat = await app.openChat('hub', { waitForEditor: false });
  await chat.page.evaluate(() =>
    document.querySelector('div')?.shadowRoot?.querySelector('textarea')?.focus(),
  );
  await expect
    .poll(async () => {
      await chat.page.keyboard.type('a');
      return chat.noticeText();
    })
    .toMatch(/cannot find Claude’s message box.*Diagnostics/);
});

it.skipIf(isShortRun).each(sample(['shell', 'hub'] as const))(
  'runs the handshake on %s with no known mark left',
  async (layout) => {
    await app.setSettings({ bootStyle: 'handshake' });
    const chat = await openRedesigned(app, layout, HARSH);
    await ready(chat);
    await chat.insert('My question');
    await chat.clickSend();
    await app.sites.waitForMessages(4, 40_000);
    expect(texts(app).map((text) => text.split('\n').at(-1))).toEqual([
      ...[1, 2, 3].map((cycle) => `Bootloader: Cycle ${cycle}. Give this cycle's output only.`),
      'My question',
    ]);
    await expect.poll(() => chat.chipText()).toContain('Booted');
    expect(await acknowledgedCycles(app)).toEqual([1, 2, 3]);
  },
);

it.skipIf(isShortRun).each(sample(['shell', 'hub'] as const, 1))(
  'checks a reply on %s with no known mark left, without its reasoning or its heading',
  async (layout) => {
    app.sites.configure(LAYOUTS[layout].switches);
    const path = app.sites.seedChat(LAYOUTS[layout].site, BOOTED_CHAT);
    const switches = { reasoning: true, splitReplies: true };
    const chat = await openRedesigned(app, layout, HARSH, { path, switches });
    await expect.poll(() => chat.chipText()).toContain('Booted');
    app.sites.queueReply(
      'Great question! A B-tree keeps its keys in order.\n\nWould you like me to draw one?',
    );
    expect(await sendByClick(chat, 'Why?')).toBe('Why?');
    const newestFindings = async () =>
      Object.entries((await app.storage()).local)
        .flatMap(([key, turns]) => (key.endsWith(':reviews') ? (turns as Turn[]) : []))
        .at(-1)?.review;
    await expect.poll(newestFindings).toMatchObject({
      findings: [{ quote: 'Great question!' }, { quote: 'Would you like me to draw one?' }],
    });
  },
);
