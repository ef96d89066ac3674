import type { Page } from 'puppeteer-core';
import { block, seedStore } from '../e2e/support/collected.ts';
import type { App } from '../e2e/support/launch-app.ts';
import { openInPagePanel, openInTab } from '../e2e/support/surfaces.ts';
import { until } from '../e2e/support/until.ts';
import { REPORT } from '../sites/server/assistant.ts';

export const SCREEN = { width: 1280, height: 800 };
const PANEL = { width: 360, height: SCREEN.height };

const ack = (cycle: number) => `ACK CYCLE: ${cycle}\nSTANCE: Terse, exact, no flattery.`;
const FIRST = [
  'Why is my Postgres query on lower(email) slow?',
  `${ack(1)}\n\nThe index is on \`email\`, and the query compares \`lower(email)\`, so Postgres reads the whole table.`,
];
const SECOND = [
  'Overlay: Report\nHow do I fix it without locking the table?',
  `${ack(2)}\n\nIndex the expression:\n\n\`\`\`sql\nCREATE INDEX CONCURRENTLY ON users (lower(email));\n\`\`\`\n\nLet me know if you would like a rollback script too.\n\n${REPORT}`,
];
const ITEMS = [
  ['Databases', 'Expression indexes', 'A query on `lower(email)` needs an index on `lower(email)`.'],
  ['Physics', 'Rayleigh scattering', 'Intensity goes as $1/\\lambda^4$, so blue light scatters most.'],
  ['Cooking', 'Bread ratios', 'Flour 100, water 70, salt 2, yeast 1, by weight.'],
  ['Writing', 'Openings', 'Start with the fact that the reader came for.'],
];

async function converse(app: App, layout: 'shell' | 'hub', options: object, exchanges: string[][]) {
  const chat = await app.openChat(layout, { ...options, switches: { sidebar: false } });
  await until('the chip', () => chat.chipText());
  for (const [index, [question, reply]] of exchanges.entries()) {
    app.sites.queueReply(reply);
    await chat.send(question);
    await until('the ACK', async () => (await chat.chipText()).includes(`Cycle ${index + 1} acknowledged`));
    await chat.waitForReply();
  }
  return chat;
}

/** Each sets the product up as a user would, and returns the pages to show side by side. */
export const SCENES: Record<string, (app: App) => Promise<Page[]>> = {
  async 'quiet-reply'(app) {
    const viewport = { ...SCREEN, width: SCREEN.width - PANEL.width };
    const chat = await converse(app, 'shell', { viewport }, [FIRST, SECOND]);
    await chat.page.waitForSelector('[data-part=report-fold]');
    const panel = await openInTab(app, 'sidepanel.html', { viewport: PANEL });
    await until('the finding', async () => (await panel.text()).includes('Unrequested offer'));
    return [chat.page, panel.page];
  },
  async modes(app) {
    const chat = await converse(app, 'hub', { viewport: SCREEN, dark: true }, [FIRST]);
    await chat.page.waitForSelector('[data-part=boot-fold]');
    await openInPagePanel(chat);
    return [chat.page];
  },
  async collected(app) {
    await seedStore(app, []);
    for (const [domain, title, item] of ITEMS) {
      const texts = [block(`Domain: ${domain}`, `Title: ${title}`, `Item: ${item}`)];
      await app.inExtension((payload) => chrome.runtime.sendMessage({ type: 'collected:add', payload }), {
        id: title,
        texts,
      });
    }
    const view = await openInTab(app, 'collected.html', { viewport: SCREEN });
    await view.page.locator('::-p-text(Rayleigh scattering)').click();
    await view.page.waitForSelector('.katex');
    await view.page.evaluate(() => document.fonts.ready.then(() => {}));
    return [view.page];
  },
};
