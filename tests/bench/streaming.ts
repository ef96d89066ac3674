import { setTimeout as sleep } from 'node:timers/promises';
import { foldLabels, underlined } from '../e2e/support/ceremony.ts';
import type { App } from '../e2e/support/launch-app.ts';
import type { LayoutName } from '../sites/layouts.ts';
import { FORMS } from '../unit/protocol/report-forms.ts';
import { type Browsers, openBootedChat, PARAGRAPH, SITES, settle } from './chats.ts';
import { type Measurement, medians, round } from './measurement.ts';
import { profile } from './profile.ts';

/** 5,000 characters in about 8 seconds, with two findings to underline and a report to fold. */
const replyOf = (number: number) => ({
  text: `Great question!\n\nPart ${number}. ${PARAGRAPH.repeat(42)}Would you like me to draw one?\n\n${FORMS.headings}`,
  chunkSize: 16,
  chunkMs: 25,
});

const LAST_WORK_MS = 1500;

async function streamInto(app: App, layout: LayoutName, turns: number, mountedTurns: number, isBare = false) {
  const chat = await openBootedChat(app, layout, turns, { mountedTurns });
  let sent = 0;
  return medians(3, async () => {
    app.sites.queueReply(replyOf(sent));
    await chat.send(`Overlay: Report\nGo on ${++sent}`);
    let streamingMs = 0;
    // The work at the reply's end counts, and the wait for it does not.
    const { ours, site } = await profile(chat.page, async () => {
      const start = performance.now();
      await chat.page.waitForSelector(chat.selectors.stop);
      await chat.page.waitForSelector(chat.selectors.stop, { hidden: true });
      streamingMs = performance.now() - start;
      await settle();
      await sleep(LAST_WORK_MS);
    });
    if (
      !isBare &&
      ((await foldLabels(chat)).filter((label) => label.startsWith('Report')).length < sent ||
        (await underlined(chat)).length < 2 * sent)
    )
      throw new Error('The reply was not folded and underlined within the measure.');
    return { ours: (100 * ours) / streamingMs, site: (100 * site) / streamingMs };
  });
}

export async function benchStreaming({ app, bare }: Browsers): Promise<Measurement[]> {
  const rows: Measurement[] = [];
  for (const [site, layout] of SITES) {
    // The sites keep about eleven turns mounted; 0 keeps them all, as they once did.
    for (const [turns, mounted] of [
      [200, 11],
      [2000, 11],
      [200, 0],
    ]) {
      rows.push({
        measure: `${site}: script time while a reply streams, ${round(turns)} turns${mounted ? '' : ', all mounted'}`,
        value: (await streamInto(app, layout, turns, mounted)).ours,
        unit: '%',
        target: 1,
        bare: `${round((await streamInto(bare, layout, turns, mounted, true)).site)} %`,
      });
    }
  }
  return rows;
}
