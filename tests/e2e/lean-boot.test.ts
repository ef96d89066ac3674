import { expect, it } from 'vitest';
import { sample } from '../scope.ts';
import { act, cycleLine, exchange, openReady, PROTOCOL, useApp } from './support/index.ts';
import { openOptions } from './support/options.ts';

const app = useApp();

it.each(sample(['shell', 'hub'] as const, 1))(
  'a lean boot brings each part with its first use, folded, on %s',
  async (layout) => {
    const options = await openOptions(app);
    await options.click('Lean boot');
    await expect.poll(async () => (await app.storage()).local.settings?.bootSize).toBe('lean');
    const chat = await openReady(app, layout);
    const first = await exchange(chat, 'One');
    expect(first.length).toBeLessThan(PROTOCOL.length / 2);
    expect(first).toContain('# Module Feedback');
    await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');

    await act(app, chat, { type: 'pick-mode', mode: 'Code' });
    const [cycle, begins, rules, , ...rest] = (await exchange(chat, 'Two')).split('\n');
    expect([cycle, begins, ...rest]).toEqual([
      cycleLine(2),
      'SIS module begins',
      'SIS module ends',
      'Mode: Code',
      '',
      'Two',
    ]);
    expect(PROTOCOL).toContain(`\n${rules}\n- Antidrift`);
    await chat.reload();
    await expect.poll(() => chat.chipText()).toContain('Cycle 2 acknowledged · Code');
    expect(await exchange(chat, 'Three')).toBe(`${cycleLine(3)}\n\nThree`);
    expect(await exchange(chat, 'Overlay: Report\nFour')).toMatch(
      /^SIS module begins\n# Module Overlays\n.*SIS module ends\n\nOverlay: Report\nFour$/s,
    );
    await expect.poll(() => chat.bubbles()).toEqual(['One', 'Two', 'Three', 'Overlay: Report\nFour']);
  },
);

it('offers the lean text first when Claude’s free plan will not take the full one, for that chat or always', async () => {
  const chat = await openReady(app, 'hub', { switches: { claudeFreePlan: true } });
  await chat.type('One');
  await chat.press('Enter');
  await expect.poll(() => chat.noticeText()).toMatch(/too long.*Send the lean text.*Send without/);
  expect([await chat.draft(), app.sites.received]).toEqual(['One', []]);
  await chat.clickUi('Send the lean text');
  await expect.poll(() => chat.chipText()).toContain('Cycle 1 acknowledged');
  expect(app.sites.received.map(({ text }) => text)).toEqual([
    expect.stringMatching(/^Topic: One\n.{4000,5500}\n\nOne$/s),
  ]);
  await chat.waitForReply();
  expect((await chat.send('Mode: Focus\nTwo')).text).toContain('SIS module begins\n- Focus: ');
  expect((await app.storage()).local.settings?.bootSize).toBeUndefined();

  await chat.waitForReply();
  await chat.goToNewChat();
  await chat.type('Three');
  await chat.press('Enter');
  await chat.clickUi('Always use the lean text here');
  await expect.poll(() => chat.chipText()).toBe('SIS Cycle 1 acknowledged · Default · Lean');
  expect((await app.storage()).local.settings).toEqual({ siteBoot: { claude: 'lean' } });
  await chat.waitForReply();
  await chat.goToNewChat();
  expect((await chat.send('Four')).text).toMatch(/^Topic: Four\n.{4000,5500}\n\nFour$/s);
});
