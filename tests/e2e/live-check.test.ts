import { expect, it } from 'vitest';
import { isShortRun, sample } from '../scope.ts';
import { diagnosticsIn } from './support/diagnostics.ts';
import { readUiPart } from './support/in-page.ts';
import { axeViolations, ChatPage, firstMessage, screenshot, texts, useApp } from './support/index.ts';
import { until } from './support/until.ts';

const app = useApp();
const QUESTION = 'Why do owls hoot?';

async function start(layout: 'shell' | 'hub', switches = {}) {
  const diagnostics = diagnosticsIn(await app.openExtensionPage('options.html#diagnostics'));
  await diagnostics.page.waitForSelector('.live-check select');
  await diagnostics.page.select('.live-check select', layout === 'hub' ? 'claude' : 'chatgpt');
  app.sites.configure(switches);
  await diagnostics.press('Start the live check');
  const page = await until('the chat tab', async () => {
    for (const each of await app.browser.pages())
      if (await each.evaluate(() => location.protocol === 'https:').catch(() => false)) return each;
  });
  app.watchErrors(page);
  const chat = new ChatPage(page, layout, app.sites);
  const card = () => expect.poll(() => page.evaluate(readUiPart, 'live-check'));
  return { chat, card, diagnostics };
}

it.each(sample(['hub', 'shell'] as const))(
  'the live check on %s ticks off each step, sends nothing itself, and ends with a report',
  async (layout) => {
    await app.setSettings({ siteBoot: { claude: 'instructions' } });
    const { chat, card, diagnostics } = await start(layout, { stateLagMs: 120 });
    await card().toMatch(/✓ Message box – Whole.*Type a short question/);
    expect([texts(app), await chat.draft()]).toEqual([[], '']);
    expect((await chat.send(QUESTION)).text).toBe(firstMessage(QUESTION));
    await card().toMatch(/✓ Whole first message ✓ SIS text folded away ✓ Acknowledged \(ACK\) – Copy/);
    await screenshot(chat.page, `live-check-${layout}`);
    await chat.click(chat.selectors.copyButton, -1);
    await card().toContain('✓ Copy – Edit');
    await chat.click(chat.selectors.editButton);
    await expect
      .poll(() => chat.page.$eval(chat.selectors.editBox, (box) => box.value ?? box.textContent))
      .toBe(QUESTION);
    await chat.page.keyboard.type('Now ');
    await chat.click('.x-edit-buttons button:last-child');
    await card().toContain('✓ Edit – Reload');
    await chat.reload();
    await card().toMatch(/✓ Reload.*Show the report/);
    expect(await axeViolations(chat.page, 'sis-companion')).toEqual([]);
    expect(texts(app)).toHaveLength(2);

    await expect
      .poll(diagnostics.report)
      .toContain(
        'Live check: composer worked, message worked, fold worked, ack worked, copy worked, edit worked, reload worked',
      );
    const report = await diagnostics.report();
    expect(report).toMatch(/The site followed the insertion after: \d+ ms/);
    expect(report).not.toMatch(/owl/i);
    await chat.clickUi('Close and discard the results');
    await card().toBe('');
    expect((await app.storage()).local).not.toHaveProperty('liveCheck');
  },
);

it.skipIf(isShortRun)(
  'the live check marks a first message that lost its protocol, and a step that the user gives up on',
  async () => {
    const { chat, card } = await start('shell', { takesKeysEarly: true });
    await card().toContain('✓ Message box');
    await chat.send(QUESTION);
    await card().toContain('✕ Whole first message – SIS text folded away');
    await chat.clickUi('This did not work');
    await card().toContain('✕ SIS text folded away');
  },
);
