import '../collected/fake-browser';
import * as fc from 'fast-check';
import { deleteDB } from 'idb';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { withFields } from '@/lib/shared/collected/edit-fields';
import { readFields } from '@/lib/shared/collected/fields';
import { projectInHeader } from '@/lib/shared/collected/header-project';
import { appendItems, applyChange, readAllItems } from '@/lib/shared/storage/collected-items';
import { CHATGPT } from '@/lib/sites/chatgpt';
import { CLAUDE } from '@/lib/sites/claude';
import { chatTitleIn } from '@/lib/tab/features/collect/origin';
import { serveCollected } from '@/lib/worker/collected';

const block = (...lines: string[]) =>
  ['<< start collected item >>', ...lines, '<< end of collected item >>'].join('\n');
const edit = (text: string, change: object) => withFields(text, { ...readFields(text), ...change });

describe('editing an item’s fields', () => {
  it.each([
    ['plain', { body: 'still plain' }, 'still plain'],
    ['a\r\nb', { body: 'a\nb!' }, 'a\nb!'],
    ['plain', { title: 'T' }, block('Domain: ', 'Sub-Domain or Project: ', 'Title: T', 'Item: plain')],
    [block('TITLE:', 'Item: x'), { title: '$& T' }, block('TITLE: $& T', 'Item: x')],
    [
      block('> **Title:** item %%note%%', '> **Item:** item'),
      { title: 'U', body: 'word' },
      block('> **Title:** U %%note%%', '> **Item:** word'),
    ],
    [
      block('Title: T', 'Item: x'),
      { project: 'P' },
      block('Domain: ', 'Sub-Domain or Project: P', 'Title: T', 'Item: x'),
    ],
  ])('of %j changes only %j', (text, change, edited) => expect(edit(text, change)).toBe(edited));

  it('gives a text that reads back as what was typed', async () => {
    const lines = fc.constantFrom(
      'x',
      'item',
      '- a',
      '> q',
      '| a | b |',
      'Title: of a book',
      '```\n  code\n```',
      '$1 \\*',
    );
    const body = fc.array(lines, { minLength: 1, maxLength: 4 }).map((all) => all.join('\n'));
    const label = fc.constantFrom('', 'x', 'Title', 'a: b');
    const fields = fc.record(
      { domain: label, project: label, title: fc.constantFrom('x', 'Item'), body },
      { noNullPrototype: true },
    );
    const start = fc.constantFrom(
      'x',
      'Title: x\nitem',
      block('Item: item', 'Domain: x'),
      block('Title: x', 'Item:').replace(/^/gm, '> '),
    );
    const property = fc.property(start, fields, fields, (text, first, second) => {
      expect(readFields(withFields(withFields(text, first), second))).toEqual(second);
    });
    await fc.assert(property, { seed: 22, numRuns: 400 });
  });
});

it.each([
  ['title: "A"\nproject: "Owls #2"\nnotes: ""\n\nHi', 'Owls #2'],
  ['domain: Birds\nproject: Owls # mine', 'Owls'],
  ['title: “A”\\\nproject: “barn\\_owls”\\\nnotes: ""', 'barn_owls'],
  ['title: ""\nproject: ""\nnotes: "x"', ''],
  ['title: x\nproject:\n# Heading', ''],
  ['project: is late, help', ''],
])('the header %j names the project %j', (message, project) =>
  expect(projectInHeader(message)).toBe(project),
);

it.each([
  [CLAUDE, 'Owls - Claude', 'Owls'],
  [CLAUDE, 'Claude: a review - Claude', 'Claude: a review'],
  [CLAUDE, 'Claude', ''],
  [CHATGPT, 'ChatGPT - Owls', 'Owls'],
  [CHATGPT, 'ChatGPT or Claude', 'ChatGPT or Claude'],
  [CHATGPT, 'ChatGPT: Chat, Work, Create & Code with AI', ''],
])('a chat’s title is read from the page’s (%#)', (site, page, title) =>
  expect(chatTitleIn(page, site)).toBe(title),
);

describe('the worker', () => {
  const url = 'https://chatgpt.com/c/1';
  const tab = { id: 1, url, incognito: false };
  const sendFrom = (sender: typeof tab, type: string, payload: unknown) =>
    new Promise((resolve) => {
      for (const listener of chrome.runtime.onMessage.listeners)
        listener({ type: `collected:${type}`, payload }, { id: 'own', url, tab: sender }, resolve);
    });
  serveCollected();
  afterEach(() => deleteDB('collected'));

  it('keeps a chat’s title and 300 characters of the question, and neither from a private chat', async () => {
    const temporary = `${url}?temporary-chat=true`;
    const senders = [
      [tab, url],
      [tab, 'https://chatgpt.com/c/WEB:1'],
      [{ ...tab, incognito: true }, url],
      [{ ...tab, url: temporary }, url],
      [tab, temporary],
      [tab, undefined],
    ] as const;
    for (const [id, [sender, url]] of senders.entries())
      await sendFrom(sender, 'add', {
        id: `${id}`,
        texts: ['x'],
        url,
        chatTitle: 'Owls',
        question: `a${'🦉'.repeat(400)}`,
      });
    const kept = { site: 'chatgpt', chatTitle: 'Owls', question: `a${'🦉'.repeat(299)}` };
    expect((await readAllItems()).map(({ id, seq, text, createdAt, ...origin }) => origin)).toEqual([
      { ...kept, url },
      kept,
      ...Array(4).fill({ site: 'chatgpt' }),
    ]);
  });

  it('lets a tab label only its own item, which keeps its original', async () => {
    await sendFrom(tab, 'add', { id: 'a', texts: ['x'] });
    const labels = { id: 'a', title: 'T', project: 'P' };
    expect(await sendFrom({ ...tab, id: 2 }, 'label', labels)).toHaveProperty('error');
    await sendFrom(tab, 'label', labels);
    const [{ text, original }] = await readAllItems();
    expect([readFields(text), original]).toEqual([{ domain: '', project: 'P', title: 'T', body: 'x' }, 'x']);
  });

  it('suggests the project of the same chat’s newest item that has one and is not in the bin', async () => {
    const item = (text: string, link: string) => ({
      id: crypto.randomUUID(),
      text,
      createdAt: 0,
      site: 'chatgpt' as const,
      url: link,
    });
    await appendItems([
      item('Project: Older\nx', url),
      item('Project: Owls\nx', 'https://chatgpt.com/g/g-p-1-birds/c/1'),
      item('Project: Binned\nx', url),
      item('x', url),
      ...Array.from({ length: 120 }, () => item('Project: Other\nx', 'https://chatgpt.com/c/2')),
    ]);
    await applyChange({ type: 'bin', seqs: [3] });
    await sendFrom(tab, 'add', { id: 'a', texts: ['x'], url });
    await sendFrom(tab, 'add', { id: 'private', texts: ['x'] });
    const suggest = (sender: typeof tab, id: string) => sendFrom(sender, 'chat-project', id);
    expect([
      await suggest(tab, 'a'),
      await suggest(tab, 'private'),
      await suggest({ ...tab, id: 2 }, 'a'),
    ]).toEqual([{ value: 'Owls' }, { value: '' }, { value: '' }]);
  });

  it('offers “Collect this reply” over a selected word or a link, and never stores that word in its place', async () => {
    const [create, openTab] = [vi.fn(), vi.fn()];
    Object.assign(chrome.contextMenus, { create, removeAll: async () => {} });
    await chrome.runtime.onStartup.listeners[0]();
    const { contexts } = create.mock.calls.find(([{ id }]) => id === 'collect-reply')[0];
    expect(contexts).toEqual(expect.arrayContaining(['page', 'selection', 'link', 'image', 'editable']));

    chrome.tabs = { create: openTab, sendMessage: () => Promise.reject(new Error('Closed')) };
    chrome.contextMenus.onClicked.listeners[0]({ menuItemId: 'collect-reply', selectionText: 'word' }, tab);
    await vi.waitFor(() =>
      expect(openTab).toHaveBeenCalledWith({ url: 'extension://collected.html#not-saved' }),
    );
    expect(await readAllItems()).toEqual([]);
  });
});
