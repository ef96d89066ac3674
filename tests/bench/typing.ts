import { setTimeout as sleep } from 'node:timers/promises';
import type { App } from '../e2e/support/launch-app.ts';
import type { LayoutName } from '../sites/layouts.ts';
import { type Browsers, openBootedChat, SITES, settle } from './chats.ts';
import { type Measurement, medians, round } from './measurement.ts';
import { profile } from './profile.ts';

const KEYS = 'and then the pages split again, so it grows. ';
const LINE = 'Each page holds many keys, and a write may have to split one of them in two. '
  .repeat(3)
  .slice(0, 199);

function noteRequestTime(): void {
  const { fetch } = window;
  window.fetch = (url, init) => {
    if (url !== '/api/send') return fetch(url, init);
    Object.assign(window, { fetch, requestedAt: performance.now() });
    return fetch(url, init);
  };
}

async function typeAndSend(app: App, layout: LayoutName, draftLength: number) {
  const chat = await openBootedChat(app, layout, 200);
  return medians(3, async () => {
    await chat.insert(`${LINE}\n`.repeat(draftLength / 200));
    await sleep(500);
    const typing = await profile(chat.page, async () => {
      await chat.page.keyboard.type(KEYS, { delay: 60 });
      // Work put off until the typing pauses counts too.
      await sleep(700);
    });
    const count = app.sites.received.length;
    await chat.page.evaluate(noteRequestTime);
    const sending = await profile(chat.page, async () => {
      await chat.press('Enter');
      await app.sites.waitForMessages(count + 1);
      return chat.page.evaluate(() => window.requestedAt);
    });
    await chat.waitForReply();
    await settle();
    return {
      ourKey: typing.ours / KEYS.length,
      siteKey: typing.site / KEYS.length,
      ourSend: sending.ours,
    };
  });
}

export async function benchTyping({ app, bare }: Browsers): Promise<Measurement[]> {
  const rows: Measurement[] = [];
  for (const [site, layout] of SITES) {
    for (const [draft, length] of [
      ['a short draft', 0],
      ['20,000 characters', 20_000],
    ] as const) {
      const { ourKey, ourSend } = await typeAndSend(app, layout, length);
      const { siteKey } = await typeAndSend(bare, layout, length);
      const common = { unit: 'ms', target: 1 };
      rows.push(
        { measure: `${site}: a keystroke, ${draft}`, value: ourKey, bare: `${round(siteKey)} ms`, ...common },
        { measure: `${site}: delay to a send with nothing due, ${draft}`, value: ourSend, ...common },
      );
    }
  }
  return rows;
}
