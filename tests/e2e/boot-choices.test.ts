import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { underlined } from './support/ceremony.ts';
import {
  act,
  axeViolations,
  cycleMessage,
  exchange,
  firstMessage,
  openReady,
  protocolBlock,
  screenshot,
  texts,
  useApp,
} from './support/index.ts';
import { openOptions, storedSettings } from './support/options.ts';
import { openInPagePanel, readBadge } from './support/surfaces.ts';

const app = useApp();

const RULES_THEN = (words: string) =>
  new RegExp(
    `^Topic: ${words}\\n.*\\nSIS protocol begins\\n# Module Behavior\\n[^]*\\nSIS protocol ends\\n\\n${words}$`,
  );
const MODULE_THEN = (rest: string) => new RegExp(`^SIS module begins\\n[^]*\\nSIS module ends\\n${rest}$`);

it.each(sample(['shell', 'hub', 'guest'] as const))(
  'Rules only goes once, also after a failed send, folds, and is read back with no record, on %s',
  async (layout) => {
    await app.setSettings({ siteBoot: { chatgpt: 'rules', claude: 'rules' }, bootStyle: 'handshake' });
    const chat = await openReady(app, layout);
    await expect.poll(() => chat.chipText()).toBe('SIS Rules only, with your message');
    app.sites.queueReply({ error: 'send' });
    await chat.type('One');
    await chat.press('Enter');
    await expect.poll(() => chat.noticeText()).toMatch(/did not (take|answer) the message/);
    await chat.waitUntilIdle();
    await expect.poll(() => chat.chipText()).toBe('SIS Rules only, with your message');
    const first = await exchange(chat, (await chat.draft()) ? '' : 'One');
    expect(first).toMatch(RULES_THEN('One'));
    expect(first.length).toBeLessThanOrEqual(3000);
    await expect.poll(() => chat.chipText()).toBe('SIS Rules only, sent · Default');
    await expect.poll(async () => (await readBadge(app)).text).toBe('on');

    await app.setSettings({ siteBoot: {} });
    await act(app, chat, { type: 'pick-mode', mode: 'Code' });
    expect(await exchange(chat, 'Two')).toMatch(MODULE_THEN('Mode: Code\\n\\nTwo'));
    await expect.poll(async () => (await chat.bubbles()).slice(-2)).toEqual(['One', 'Two']);
    // Guest's chats cannot be reopened.
    if (layout === 'guest') return;

    const path = await chat.path();
    await chat.page.close();
    await app.inExtension(() => chrome.storage.local.clear());
    const again = await openReady(app, layout, { path });
    await expect.poll(() => again.chipText()).toBe('SIS Rules only, sent · Code');
    expect(await exchange(again, 'Mode: Code\nThree')).toBe('Mode: Code\nThree');
  },
);

it('under the instructions sends nothing, checks a chat from the phone, and boots it on request', async () => {
  const options = await openOptions(app, '#new-chats');
  await options.click('Claude: Already in my instructions');
  await options.click('ChatGPT: Already in my instructions');
  const toPaste = (site: string) => options.value(`[data-site=${site}] textarea`);
  await expect.poll(() => toPaste('chatgpt')).toMatch(/^This is a digest/);
  await options.page.select('[data-site=chatgpt] select', '1');
  await expect.poll(() => toPaste('chatgpt')).toContain('# Module Feedback');
  expect(await options.text('[data-site=chatgpt]')).toMatch(
    new RegExp(
      `Custom instructions.*${(await toPaste('chatgpt')).length.toLocaleString('en')} characters.*replace your custom`,
    ),
  );
  expect(await toPaste('claude')).toContain('# Module Templates');
  expect(await axeViolations(options.page)).toEqual([]);
  await screenshot(options.page, 'options-instructions');

  await app.setSettings({ bootStyle: 'handshake' });
  const path = app.sites.seedChat('claude', [
    { role: 'user', text: 'From the phone' },
    { role: 'assistant', text: 'Great question! It is sorted.' },
  ]);
  const chat = await openReady(app, 'hub');
  await expect.poll(() => chat.chipText()).toBe('SIS Left to your instructions · Default');
  expect(await exchange(chat, 'New')).toBe('New');
  await chat.goToChat(path);
  await expect.poll(() => underlined(chat)).toEqual(['Great question!']);
  await act(app, chat, { type: 'pick-mode', mode: 'Focus' });
  expect(await exchange(chat, 'One')).toMatch(MODULE_THEN('Mode: Focus\\n\\nOne'));
  await expect.poll(() => chat.bubbles()).toEqual(['From the phone', 'One']);

  await openInPagePanel(chat);
  await chat.clickUi('Boot this chat');
  await chat.type('Two');
  await chat.clickSend();
  await app.sites.waitForMessages(6);
  expect(texts(app).slice(2)).toEqual([
    `${protocolBlock('Two', { handshake: true })}\nBootloader: Cycle 1. Give this cycle's output only.`,
    expect.stringMatching(/^Bootloader: Cycle 2/),
    expect.stringMatching(/^Bootloader: Cycle 3/),
    'Two',
  ]);
});

it('lets a ChatGPT project have its own choice, which its older chats follow too', async () => {
  await app.setSettings({ siteBoot: { chatgpt: 'instructions' } });
  const older = app.sites.seedChat('chatgpt', [
    { role: 'user', text: 'Earlier' },
    { role: 'assistant', text: 'An answer.' },
  ]);
  const chat = await openReady(app, 'shell', { path: '/g/g-p-67ab12-taxes/project' });
  await openInPagePanel(chat);
  await expect.poll(() => chat.panelText()).toContain('they replace your custom ones');
  await screenshot(chat.page, 'panel-project');
  await (await chat.page.$('sis-companion >>> select')).focus();
  await chat.press('ArrowDown');
  await expect
    .poll(async () => (await storedSettings(app)).projects)
    .toMatchObject([{ id: '67ab12', boot: 'full' }]);
  await expect.poll(() => chat.chipText()).toContain('Boots with your message');
  expect(await exchange(chat, 'One')).toBe(firstMessage('One'));
  expect(await exchange(chat, 'Two')).toBe(cycleMessage(2, 'Two'));
  await chat.goToNewChat();
  await expect.poll(() => chat.chipText()).toContain('Left to your instructions');

  const inProject = await openReady(app, 'shell', { path: `/g/g-p-67ab12${older}` });
  await expect.poll(() => inProject.chipText()).toContain('Off in this chat');
});
