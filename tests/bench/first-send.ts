import { setTimeout as sleep } from 'node:timers/promises';
import type { ChatPage } from '../e2e/support/chat-page.ts';
import type { App } from '../e2e/support/launch-app.ts';
import { BOOTED_CHAT, cycleMessage, firstMessage } from '../e2e/support/protocol.ts';
import { until } from '../e2e/support/until.ts';
import type { LayoutName } from '../sites/layouts.ts';
import { type Browsers, SITES } from './chats.ts';
import { type Measurement, medians, round } from './measurement.ts';

const RUNS = Number(process.env.BENCH_RUNS ?? 7);
const WORDS = 'Why is the sky blue?';
/** What a send that carries something may cost, beyond the wait for the site and the insertion. */
const OVERHEAD_MS = 60;
const WAIT_MS = 200;
/** Long enough for the page to rest, before the typing and after it. */
const PAUSE_MS = 700;

/** A new chat, or one in which Cycle 2 is due. The site's state has no lag. */
async function openWithDraft(app: App, layout: LayoutName, isNew: boolean): Promise<ChatPage> {
  await app.reset();
  const site = layout === 'hub' ? 'claude' : 'chatgpt';
  const path = isNew ? undefined : app.sites.seedChat(site, BOOTED_CHAT.slice(0, 2));
  const chat = await app.openChat(layout, {
    path,
    switches: { stateLagMs: 0, stateJitterMs: 0, longDraftLagMs: [0, 0] },
  });
  if (!isNew) await chat.waitForReply();
  await sleep(PAUSE_MS);
  await chat.type(WORDS);
  await sleep(PAUSE_MS);
  return chat;
}

/** Leaves in `window.timedSend` the time from the key's press to the site's request. */
function timeSend(): void {
  const { fetch } = window;
  let pressedAt = 0;
  const notePress = ({ timeStamp }: Event) => {
    pressedAt ||= timeStamp;
  };
  addEventListener('keydown', notePress, true);
  window.fetch = (url, init) => {
    if (url === '/api/send') Object.assign(window, { timedSend: performance.now() - pressedAt });
    return fetch(url, init);
  };
}

async function send(app: App, layout: LayoutName, isNew: boolean, expected: string): Promise<number> {
  const chat = await openWithDraft(app, layout, isNew);
  await chat.page.evaluate(timeSend);
  await chat.press('Enter');
  const { text } = await until('the message', () => app.sites.received[0]);
  if (text !== expected) throw new Error(`The site received another message: ${text.slice(0, 200)}`);
  return chat.page.evaluate(() => window.timedSend);
}

/** The one editing command that the extension uses on this layout, with nothing around it. */
async function insertBare(bare: App, layout: LayoutName): Promise<number> {
  const chat = await openWithDraft(bare, layout, true);
  await chat.press(process.platform === 'darwin' ? 'Meta+ArrowUp' : 'Control+Home');
  const text = firstMessage('');
  const html = `<span data-prompt-literal-paste="">${text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('\n', '<br>')}</span>`;
  return chat.page.evaluate(
    ([command, value]) => {
      const start = performance.now();
      document.execCommand(command, false, value);
      return performance.now() - start;
    },
    layout === 'shell' ? ['insertHTML', html] : ['insertText', text],
  );
}

export async function benchFirstSend({ app, bare }: Browsers): Promise<Measurement[]> {
  const rows: Measurement[] = [];
  for (const [site, layout] of SITES) {
    // In turn, so that a slow spell of the machine falls on all.
    const { line, first, plain, insertion } = await medians(RUNS, async () => ({
      line: await send(app, layout, false, cycleMessage(2, WORDS)),
      plain: await send(bare, layout, false, WORDS),
      first: await send(app, layout, true, firstMessage(WORDS)),
      insertion: await insertBare(bare, layout),
    }));
    rows.push(
      {
        measure: `${site}: a message with one line, from Enter to the site's request`,
        value: line,
        unit: 'ms',
        target: WAIT_MS + OVERHEAD_MS,
        bare: `${round(plain)} ms`,
      },
      {
        measure: `${site}: the first message, from Enter to the site's request`,
        value: first,
        unit: 'ms',
        target: Math.round(WAIT_MS + insertion + OVERHEAD_MS),
        bare: `${round(insertion)} ms to insert`,
      },
    );
  }
  return rows;
}
