import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { buildFolder } from '../../scripts/paths.ts';
import { isShortRun, sample } from '../scope.ts';
import { chooseFile, exported, storedItems } from './support/collected.ts';
import { diagnosticsIn } from './support/diagnostics.ts';
import { type ChatPage, cycleMessage, isFirefox, openReady, texts, useApp } from './support/index.ts';
import { openOptions } from './support/options.ts';
import { historyOf, ROWS, releaseFile, SENT, STORED, seedRelease } from './support/release.ts';
import { openInTab, type Surface } from './support/surfaces.ts';

const app = useApp();
const { settings } = STORED;
const BACKUP = JSON.parse(releaseFile('backup.json'));

const shows = (view: Surface, selector: string) => expect.poll(() => view.text(selector));
const expectChip = (chat: ChatPage, state: string, message?: string) =>
  expect.poll(async () => (await chat.chipText()).replace(/^SIS\W*/, ''), { message }).toBe(state);

async function loadChat(chat: ChatPage, path: string): Promise<void> {
  if ((await chat.path()) !== path) await chat.page.goto(new URL(path, chat.page.url()).href);
}

async function nextMessage(chat: ChatPage): Promise<string> {
  const count = app.sites.received.length + 1;
  await chat.insert('Next');
  await chat.waitForChip();
  await chat.clickSend();
  await app.sites.waitForMessages(count);
  return texts(app)[count - 1];
}

describe('what version 0.1 stored', () => {
  it('shows every setting in Options, and a new chat starts by them', async () => {
    await seedRelease(app);
    const options = await openOptions(app);
    await shows(options, 'label:is(:has(+ :checked), :checked + *)').toMatch(
      /^ChatGPT Claude Ride along .*Report.* own.* Check replies$/,
    );
    expect(await options.value('#default-mode')).toBe('Légal');
    expect(await options.text('.own-entry div')).toBe('Légal Statutes first. Standup Done: Next: Blocked:');
    expect(await options.shownPrefix()).toContain(`\n${settings.ownProtocol}\nSIS protocol ends\n`);
    await shows(options, '#backup').toContain('Last exported');

    const chat = await openReady(app, 'hub');
    await chat.clickChip();
    await chat.clickUi('Standup');
    await expect.poll(() => chat.draft()).toBe(settings.ownTemplates[0].text);
    await chat.clickSend();
    const [{ text: sent }] = await app.sites.waitForMessages(1);
    expect(sent).toContain(`\n${settings.ownProtocol}\nSIS protocol ends\n`);
    expect(sent).toContain(
      `\nSIS mode begins\n${settings.ownModes[0].rules}\nSIS mode ends\nMode: Légal\nOverlay: Report\n\nDone: \nNext: \nBlocked:`,
    );
  });

  // Each page holds only its chat's newest message, so all that came before is known from the record alone.
  const RECORDS = [
    {
      id: '4bd3fa4f',
      last: 7,
      chip: 'Booted · Code',
      next: 'Next',
      checks: 'All 7 replies (3 with findings)',
    },
    { id: 'ff831527', last: 14, chip: 'Booted · Default', next: 'Next', checks: 'All 4 replies' },
    {
      id: '15c491ba',
      last: 15,
      chip: 'Cycle 1 acknowledged · Légal · Report',
      next: cycleMessage(2, 'Next'),
    },
    {
      id: '1ff24181',
      last: 16,
      chip: 'Cycle 1 acknowledged · Légal · Report',
      next: cycleMessage(2, 'Next'),
    },
    {
      id: 'ceb5139e',
      last: 10,
      chip: 'Booted · Légal Report pending',
      next: 'Overlay: Report\n\nNext',
      checks: 'All 6 replies (1 with findings)',
    },
    { id: 'c7f1cf8d', last: 7, chip: 'Skipped', next: 'Next' },
  ];
  const recordKeys = Object.keys(STORED).filter((key) => /^chat:\w+:[^:]+$/.test(key));

  // The layout taught for ChatGPT is Guest's, so on Classic it matches nothing and must do no harm.
  it.each(
    sample(
      [
        ['classic', 'chatgpt'],
        ['hub', 'claude'],
      ] as const,
      1,
    ),
  )('resumes each chat on %s, with its reply checks', async (layout, site) => {
    await seedRelease(app);
    const panel = await openInTab(app, 'sidepanel.html');
    const chats = recordKeys
      .filter((key) => key.startsWith(`chat:${site}:`))
      .map((key) => {
        const record = RECORDS.find(({ id }) => key.includes(id));
        const history = historyOf([record.last]);
        return { ...record, path: app.sites.seedChat(site, history, key.split(':')[2]) };
      });
    const chat = await openReady(app, layout, { path: chats[0].path });
    for (const { id, path, chip, next, checks } of chats) {
      await loadChat(chat, path);
      await expectChip(chat, chip, id);
      if (checks) await shows(panel, '.all-replies').toBe(checks);
      if (id === '4bd3fa4f') {
        await panel.page.$eval('[aria-label^="Reply 5:"]', (reply) => reply.click());
        await shows(panel, '.review-cards').toMatch(
          /Great question!.*Would you like me to draw one\?.*report claims that it kept the rules/,
        );
        expect(await panel.page.$eval('.chat-summary', ({ textContent }) => textContent)).toMatch(
          /Neutral, precise, bounded.*literal.*Host safety policy/,
        );
      }
      expect(await nextMessage(chat), id).toBe(next);
    }
  });

  it('gives back a draft that a handshake was holding', async () => {
    // The sample's handshake ran to its end. One that was cut short left this field in the record.
    const key = recordKeys.find((name) => name.includes('15c491ba'));
    await seedRelease(app, { [key]: { ...STORED[key], heldDraft: 'Held  question\n\nin full' } });
    const path = app.sites.seedChat('chatgpt', historyOf([15]), key.split(':')[2]);
    const chat = await openReady(app, 'classic', { path });
    await expect.poll(() => chat.draft()).toBe('Held  question\n\nin full');
    expect(texts(app)).toEqual([]);
  });

  it('finds the composer where the user pointed, and knows that Enter sends', async () => {
    await seedRelease(app, { settings: { ...settings, bootStyle: 'handshake' } });
    const chat = await openReady(app, 'guest');
    await chat.insert('Words');
    const diagnostics = diagnosticsIn(await app.openExtensionPage('options.html#diagnostics'));
    await expect
      .poll(diagnostics.text)
      .toMatch(/(?:Found where you pointed.*){2}You have taught a layout for ChatGPT/);
    // Were Enter's meaning unknown, a question would come first.
    app.sites.queueReply({ hold: true });
    await chat.focus();
    await chat.press('Enter');
    await expect.poll(() => texts(app)).toEqual([expect.stringContaining("Give this cycle's output only.")]);
  });

  it('shows every Collected item, edited or binned, and exports the same content', async () => {
    await seedRelease(app);
    const view = await openInTab(app, 'collected.html');
    const rawText = () => view.page.$eval('.collected-raw', ({ textContent }) => textContent);
    async function expectItem(place: number, { text, original, url }) {
      const row = `.collected-item:nth-child(${place})`;
      await view.page.$eval(`${row} .collected-summary`, (summary) => summary.click());
      await expect.poll(() => view.text(`${row} .collected-detail`)).toContain('Raw');
      await view.click('Raw');
      await expect.poll(rawText).toBe(text);
      expect(await view.page.$$eval(`${row} .collected-actions a`, ([link]) => link?.href)).toBe(url);
      if (original) {
        await view.click('Original');
        await expect.poll(rawText).toBe(original);
      }
      await view.page.$eval(`${row} .collected-summary`, (summary) => summary.click());
    }
    const kept = ROWS.filter(({ deletedAt }) => !deletedAt);
    await shows(view, '.collected-count').toBe('5 items');
    for (const [index, row] of kept.toReversed().entries()) await expectItem(index + 1, row);
    await view.click('Bin (1)');
    await shows(view, '.collected-summary b').toBe('Binned');
    await expectItem(1, ROWS.at(-1));

    const options = await openOptions(app);
    const backup = JSON.parse((await exported(options, 'Export backup')).content);
    expect(backup).toMatchObject({ settings: BACKUP.settings, items: BACKUP.items });
    // The buttons do nothing until the first export has finished.
    await shows(options, '#backup').toContain('Downloading');
    const { content } = await exported(options, 'Export Collected.md');
    const items = [
      ...releaseFile('Collected.md').matchAll(/"id":"(.+?)".*\n([\s\S]+?)\n<!-- \/collected -->/g),
    ];
    expect(items).toHaveLength(kept.length);
    for (const [, id, text] of items) expect(content.slice(content.indexOf(id))).toContain(text);
  });
});

it.each([
  ['backup.json', ROWS, BACKUP.settings],
  ['Collected.md', ROWS.filter(({ deletedAt }) => !deletedAt), undefined],
])('imports the %s of version 0.1 whole', async (name, rows, restored) => {
  const options = await openOptions(app);
  await options.page.waitForSelector('input[name=collected-import]');
  await chooseFile(options.page, name, releaseFile(name));
  await shows(options, '#backup').toContain(`Added ${rows.length} items.`);
  expect(await storedItems(app)).toMatchObject(rows.map(({ seq, ...row }) => row));
  if (restored)
    expect(JSON.parse((await exported(options, 'Export backup')).content).settings).toMatchObject(restored);
});

describe('the messages that version 0.1 sent, in chats with no record', () => {
  const ALL = 'Cycle 1 acknowledged · Légal · Report';
  /** For each message of `SENT`: the ones before it in its chat, the chip after it, and the cycle due next. */
  const STATES: [before: number[], chip: string, due?: number][] = [
    [[], 'Cycle 1 acknowledged · Default', 2],
    [[0], 'Cycle 2 acknowledged · Default', 3],
    [[0, 1], 'Booted · Default'],
    [[0, 1, 2], 'Booted · Code'],
    [[0, 1, 2, 3], 'Booted · Code · Report'],
    [[0, 1, 2, 3, 4], 'Booted · Code'],
    [[0, 1, 2, 3, 4, 5], 'Booted · Code'],
    [[0, 1, 2, 3, 4, 5, 6], 'Booted · Code'],
    [[], 'Cycle 1 acknowledged · Default', 2],
    [[8, 1, 2], 'Booted · Légal'],
    [[8, 1, 2, 9, 3], 'Booted · Légal'],
    [[], 'Cycle 1 acknowledged · Default', 2],
    [[11], 'Cycle 2 acknowledged · Default', 3],
    [[11, 12], 'Booted · Default'],
    [[11, 12, 13], 'Booted · Default'],
    [[], ALL, 2],
    [[], ALL, 2],
  ];

  it.skipIf(isShortRun).each(
    sample(
      [
        ['shell', 'chatgpt'],
        ['hub', 'claude'],
      ] as const,
      1,
    ),
  )('fold to the user’s words, and resume at their cycle and mode on %s', async (layout, site) => {
    await app.setSettings({ ownModes: settings.ownModes });
    const chats = SENT.flatMap((message, place) => {
      if (message.site !== site) return [];
      const [before, chip, due] = STATES[place];
      return { ...message, chip, due, path: app.sites.seedChat(site, historyOf([...before, place])) };
    });
    const chat = await openReady(app, layout, { path: chats[0].path });
    for (const { kind, words, text, path, chip, due } of chats) {
      await loadChat(chat, path);
      // The site shows its own escaping of a link, and folding leaves that as it is.
      const shown = words.includes('https:') ? text.split('\n').at(-1) : words;
      await expect.poll(async () => (await chat.bubbles()).at(-1), { message: kind }).toBe(shown);
      await expectChip(chat, chip, kind);
      if (due) expect(await nextMessage(chat), kind).toBe(cycleMessage(due, 'Next'));
    }
  });
});

it('keeps the ids, and the names and default keys of the shortcuts, that version 0.1 had', () => {
  const folder = buildFolder(isFirefox ? 'firefox' : 'chromium');
  const manifest = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  for (const [name, { suggested_key }] of Object.entries(
    JSON.parse(releaseFile('manifest-commands.json')).commands,
  )) {
    expect(Object.keys(manifest.commands)).toContain(name);
    expect(manifest.commands[name].suggested_key, name).toEqual(suggested_key);
  }
  // Chrome derives the id from `key`, where there is one. Storage belongs to the id.
  expect(manifest.key).toBeUndefined();
  if (isFirefox)
    expect(manifest.browser_specific_settings.gecko.id).toBe('sis-companion@sis-companion.example');
});
