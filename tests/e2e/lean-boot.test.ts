import { expect, it } from 'vitest';
import { act, cycleLine, exchange, openReady, PROTOCOL, useApp } from './support/index.ts';
import { openInTab } from './support/surfaces.ts';

const app = useApp();

it.each(['shell', 'hub'] as const)(
  'a lean boot brings each part with its first use, folded, on %s',
  async (layout) => {
    const options = await openInTab(app, 'options.html');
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
