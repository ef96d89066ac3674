import { expect, it } from 'vitest';
import { diagnose, diagnosticsIn } from './support/diagnostics.ts';
import { MOD } from './support/draft-input.ts';
import {
  axeViolations,
  type ChatPage,
  firstMessage,
  openReady,
  screenshot,
  texts,
  useApp,
} from './support/index.ts';
import { OPAQUE, openRedesigned } from './support/redesign.ts';
import { until } from './support/until.ts';

const app = useApp();

const openDiagnostics = async (options?: Parameters<typeof app.openExtensionPage>[1]) =>
  diagnosticsIn(await app.openExtensionPage('options.html#diagnostics', options));

const centreOf = (chat: ChatPage, selector: string) =>
  chat.page.$eval(selector, (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2, y + height / 2] as const;
  });

it('shows what was found, and a dry run leaves the draft as it was and sends nothing', async () => {
  const diagnostics = await openDiagnostics();
  await expect.poll(diagnostics.text).toContain('Open chatgpt.com or claude.ai');
  const chat = await openReady(app, 'shell');
  await expect
    .poll(diagnostics.checks)
    .toEqual([
      'Found by the known layout “Shell”.',
      expect.stringContaining('Not showing now'),
      expect.stringContaining('None yet'),
      expect.stringContaining('Not run yet'),
    ]);

  await diagnostics.press('Dry run');
  await expect.poll(diagnostics.text).toMatch(/Send buttonFound by the known layout.*Passed/);
  expect(await chat.draft()).toBe('');
  await chat.type('- my  draft');
  expect((await diagnose(app, 'dry-run')).value?.dryRun).toMatchObject({
    isInserted: true,
    isRestored: true,
  });
  expect(texts(app)).toEqual([]);
  await chat.clickSend();
  await expect.poll(() => texts(app).length).toBe(1);
  expect(texts(app)[0]?.match(/SIS protocol begins|my {2}draft$/g)).toHaveLength(2);

  await diagnostics.press('Show the report');
  expect(await axeViolations(diagnostics.page, '.diagnostics')).toEqual([]);
  await screenshot(diagnostics.page, 'diagnostics');
});

it('is one click from a failure, opens on the tab that failed, and names the cause', async () => {
  const chat = await openReady(app, 'hub', { switches: { rejectInsertions: true } });
  await openReady(app, 'classic');
  await chat.type('Hello');
  await chat.press('Enter');
  const before = await app.browser.pages();
  await chat.clickUi('Diagnostics');
  const page = await until('Options to open', async () =>
    (await app.browser.pages()).find((each) => !before.includes(each)),
  );
  const diagnostics = diagnosticsIn(page);
  await until('the findings', async () =>
    (await diagnostics.checks()).includes('Found by the known layout “Hub”.'),
  );
  await expect
    .poll(() =>
      page.$eval('.diagnostics .primary', (button) => button.getBoundingClientRect().bottom < innerHeight),
    )
    .toBe(true);
  await diagnostics.press('Dry run');
  await expect.poll(diagnostics.text).toContain('The editor would not take the SIS text');
  expect([await chat.draft(), texts(app)]).toEqual(['Hello', []]);
});

it('learns a layout that the user points out, keeps it over a reload, and forgets it on reset', async () => {
  const chat = await openRedesigned(app, 'hub', OPAQUE);
  const diagnostics = await openDiagnostics({ viewport: { width: 320, height: 800 }, dark: true });
  await diagnostics.press('Point at the message box and Send');
  await expect.poll(() => chat.noticeText()).toContain('Step 1');
  await chat.page.mouse.click(...(await centreOf(chat, chat.selectors.editor)));
  await expect.poll(() => chat.noticeText()).toContain('Step 2');
  await chat.page.mouse.move(...(await centreOf(chat, chat.selectors.send)));
  await screenshot(chat.page, 'diagnostics-pointing');
  await chat.page.mouse.click(...(await centreOf(chat, chat.selectors.send)));
  await expect
    .poll(diagnostics.text)
    .toMatch(/(?:Found where you pointed.*){2}You have taught a layout for Claude/);
  expect([await chat.draft(), texts(app)]).toEqual(['', []]);
  await screenshot(diagnostics.page, 'diagnostics-narrow');

  await chat.page.bringToFront();
  await chat.reload();
  await expect.poll(async () => (await diagnose(app)).value?.send).toBe('taught');
  await chat.insert('One');
  await chat.waitForChip();
  await chat.clickSend();
  await expect.poll(() => texts(app)).toEqual([firstMessage('One')]);

  await diagnostics.press('Reset Claude’s layout');
  await expect.poll(async () => (await diagnostics.checks())[0]).toContain('from the page’s structure');
  expect((await app.storage()).local).not.toHaveProperty('layout:claude');
});

it('can be taught by keyboard alone, and Escape changes nothing', async () => {
  const chat = await openReady(app, 'guest');
  await chat.type('Mine');
  const answer = async (step: string, key: string) => {
    await expect.poll(() => chat.noticeText()).toContain(step);
    await chat.press(key);
  };
  const cancelled = diagnose(app, 'teach');
  await answer('Step 1', 'Enter');
  await answer('Step 2', 'Escape');
  expect((await cancelled).value).toMatchObject({ editor: 'layout', send: 'layout' });

  const taught = diagnose(app, 'teach');
  await answer('Step 1', 'Enter');
  await answer('Step 2', 'Enter');
  expect((await taught).value).toMatchObject({ editor: 'taught', send: 'taught' });
  expect((await taught).value?.outline).toMatch(/data-composer-submit.*<- send/);
  expect([await chat.draft(), texts(app)]).toEqual(['Mine', []]);
});

it('copies a report with structure and versions, and no chat text, ids or personal details', async () => {
  const path = app.sites.seedChat('claude', [
    { role: 'user', text: 'Secretquestion of mine' },
    {
      role: 'assistant',
      text: 'Secretreply [link](https://secrethost.example/)\n\n```secretlang\nsecretcode\n```',
    },
  ]);
  const chat = await openReady(app, 'hub', { path });
  await chat.type('Secretdraft');
  await chat.page.$eval('[data-cds=ChatComposerActions]', (actions) => {
    document.title = 'Secrettitle';
    const file = document.createElement('img');
    for (const name of [
      'id',
      'class',
      'alt',
      'title',
      'aria-label',
      'data-testid',
      'data-owner',
      'name',
      'value',
    ])
      file.setAttribute(name, name === 'data-owner' ? 'secretmail@example.com' : 'secretname-file');
    file.setAttribute('data-user-84213579', '');
    actions.append(file);
  });
  const diagnostics = await openDiagnostics();
  await diagnostics.press('Copy report');
  await expect.poll(diagnostics.text).toContain('Copied.');

  await chat.focus();
  await chat.page.evaluate(() => {
    addEventListener(
      'paste',
      (event) => sessionStorage.setItem('pasted', event.clipboardData?.getData('text') ?? ''),
      true,
    );
  });
  await chat.press(`${MOD}+v`);
  const report = await until('the paste', () => chat.page.evaluate(() => sessionStorage.getItem('pasted')));
  expect(report).toBe(await diagnostics.report());
  expect(report).toMatch(/^SIS Companion \d+\.\d+\.\d+, (?:Chrome|Firefox) \d+/);
  expect(report).toContain('Transcript: Rows, read 1 messages and 1 replies');
  expect(report).toMatch(/\[data-testid=chat-input\].*<- editor/);
  expect(report).toMatch(/\[data-testid=chat-input-send\].*<- send/);
  expect(report).toContain('[data-testid=*-file]');
  expect(report).not.toMatch(/secret|example|84213579/i);
  // The chat's id and the turns' ids all have digits.
  expect(report.slice(report.indexOf('\n\n')).replace(/\bh\d|\(\d+ more\)/g, '')).not.toMatch(/\d/);
});
