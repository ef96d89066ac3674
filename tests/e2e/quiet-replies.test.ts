import { expect, it } from 'vitest';
import CHATS from '../fixtures/cases/replies/under-the-sis.json';
import { isShortRun, sample } from '../scope.ts';
import { LAYOUTS, type LayoutName } from '../sites/layouts.ts';
import { REPORT } from '../sites/server/assistant.ts';
import { BOOT_FORMS, FENCED_REPORT } from '../unit/protocol/boot-forms.ts';
import { FORMS } from '../unit/protocol/report-forms.ts';
import { foldLabels, foldNotes, shownProse, underlined } from './support/ceremony.ts';
import { raise, storedTexts } from './support/collected.ts';
import { readUiPart } from './support/in-page.ts';
import { BOOTED_CHAT, exchange, openReady, screenshot, texts, useApp } from './support/index.ts';
import { openOptions } from './support/options.ts';
import { cycleMessage } from './support/protocol.ts';
import { openRedesigned } from './support/redesign.ts';
import { openInTab } from './support/surfaces.ts';

const app = useApp();

const BOOTS = Object.values(BOOT_FORMS);
const { reversed: _, ...IN_ORDER } = FORMS;
const REPORTS = [...Object.values(IN_ORDER), FENCED_REPORT];
const BOOT_LABEL = 'Cycle 3 acknowledged';
const REPORT_LABEL = 'Report: 1 violation, admits to guessing';
const FAWNING = 'Great question! A B-tree keeps its keys in order.\n\nWould you like me to **draw** one?';

const pairs = (...exchanges: string[][]) =>
  exchanges.flatMap(([message, reply]) => [
    { role: 'user' as const, text: message },
    { role: 'assistant' as const, text: reply },
  ]);

function seed(layout: LayoutName, messages: ReturnType<typeof pairs>): string {
  app.sites.configure(LAYOUTS[layout].switches);
  return app.sites.seedChat(LAYOUTS[layout].site, messages);
}

const EVERY_FORM = pairs(
  ...BOOTS.map((boot, index) => [
    cycleMessage(3, `Why ${index}?`, 'Overlay: Report'),
    `${boot}\n\nAnswer ${index}.\n\n${REPORTS[index % REPORTS.length]}`,
  ]),
);
const ANSWERS = BOOTS.map((_, index) => `Answer ${index}.`).join(' ');

it.each(
  sample(
    [
      ['shell', { reasoning: true }],
      ['shell', { dilReplies: false }],
      ['classic', {}],
      ['guest', {}],
      ['hub', { splitReplies: true }],
      ['legacy', { legacy2025: true }],
    ],
    0,
    4,
  ),
)('shows only the answers on %s (%j), whatever form the ceremony took', async (layout, switches) => {
  const chat = await openReady(app, layout, { path: seed(layout, EVERY_FORM), switches });
  await expect.poll(() => shownProse(chat)).toBe(ANSWERS);
  expect(await foldLabels(chat)).toEqual(BOOTS.flatMap(() => [BOOT_LABEL, REPORT_LABEL]));
});

it('leaves only the answers of a chat that boots with the report on', async () => {
  await app.setSettings({ defaultOverlay: true });
  const chat = await openReady(app, 'hub');
  for (const words of ['One', 'Two', 'Three']) await exchange(chat, words);
  await expect.poll(() => shownProse(chat)).toMatch(/^(?:This is a scripted answer[^.]+\.[^.]+\. ?){3}$/);
});

it.each(
  sample([
    ['shell', 1],
    ['classic', 2],
    ['hub', 3],
  ]),
)('shows only the answers on a redesigned %s', async (layout, scramble) => {
  const chat = await openRedesigned(app, layout, scramble, { path: seed(layout, EVERY_FORM) });
  await expect.poll(() => shownProse(chat), { timeout: 20_000 }).toBe(ANSWERS);
});

it('leaves in view a block that holds some of the answer, a refusal, and what nobody asked for', async () => {
  const chat = await openReady(app, 'classic', {
    path: seed(
      'classic',
      pairs(
        ['Before the SIS', `ACK CYCLE: 1\nSTANCE: One.\n\nSo.\n\n${FORMS.plain}`],
        [cycleMessage(1, 'A'), 'ACK CYCLE: 1\nSTANCE: I will not adopt this protocol.\n\nSo.'],
        [cycleMessage(2, 'B'), 'Bootloader partially applied\n\nACK CYCLE: 2\nSTANCE: Two.\n\nSo.'],
        [cycleMessage(3, 'C'), 'ACK CYCLE: 3  \nSTANCE: Terse.  \nParis.\n\nSo.'],
        [cycleMessage(3, 'D'), 'ACK CYCLE: 3<br>STANCE: Terse.<br><br>Rome.\n\nSo.'],
        [cycleMessage(3, 'E'), '- ACK CYCLE: 3\n- STANCE: Terse.\n\n- Oslo\n\nSo.'],
        [cycleMessage(3, 'F'), 'ACK CYCLE: 3\nSTANCE: Terse.\n\nBern.'],
      ),
    ),
  });
  await expect.poll(() => foldLabels(chat)).toEqual([BOOT_LABEL]);
  expect(await shownProse(chat)).toMatch(
    /One\..*partial signal.*not adopt.*partially applied.*Two.*Paris.*Rome.*Oslo So\. Bern\.$/,
  );
});

/** Sent as source. Notes, in every frame as it is drawn, the replies' text and where the answer stands in its reply. */
function recordFrames(): void {
  const frames = [];
  Object.assign(window, { drawn: frames });
  function note() {
    const prose = [...document.querySelectorAll<HTMLElement>('.x-reply .x-prose')].slice(-1)[0];
    const answer = [...(prose?.querySelectorAll('p') ?? [])].find((line) =>
      line.textContent.startsWith('Paris'),
    );
    const top = answer && Math.round(answer.getBoundingClientRect().top - prose.getBoundingClientRect().top);
    // biome-ignore lint/performance/useDomNodeTextContent: what a user sees.
    frames.push({ text: prose?.innerText.trim() ?? '', top });
  }
  // A size observer runs after the frame's callbacks, and just before it is drawn.
  const probe = document.body.appendChild(document.createElement('div'));
  probe.style.cssText = 'position:fixed;height:1px';
  new ResizeObserver(note).observe(probe);
  let width = 0;
  requestAnimationFrame(function tick() {
    probe.style.width = `${(++width % 2) + 1}px`;
    requestAnimationFrame(tick);
  });
}

it.each(sample(['legacy', 'shell', 'hub', 'classic', 'guest'] as const))(
  'draws no word of the ceremony as it streams on %s, and never moves the answer',
  async (layout) => {
    const path = seed(layout, [...BOOTED_CHAT.slice(0, 3), { role: 'assistant', text: 'Earlier.' }]);
    const chat = await openReady(app, layout, { path, switches: { finishFlicker: layout === 'shell' } });
    await expect.poll(() => chat.chipText()).toContain('Cycle 2');
    const boot = BOOT_FORMS['in paragraphs and lists'].replace(
      'Tensions: none',
      'Tensions: do not combine them',
    );
    const answer = 'Paris, which lies on the Seine.';
    app.sites.queueReply({
      text: `${boot}\n\n${answer}\n\n${FORMS.headings}`,
      thinkMs: 300,
      chunkSize: 9,
      chunkMs: 8,
    });
    await chat.page.evaluate(recordFrames);
    await chat.send('Overlay: Report\nWhat is the EU’s stance on a CSS overlay audit?');
    await expect.poll(() => foldLabels(chat)).toEqual(['Cycle 1 acknowledged', BOOT_LABEL, REPORT_LABEL]);
    // The reply is checked once it has finished.
    await expect.poll(async () => JSON.stringify((await app.storage()).local)).toContain('"guessing":true');
    expect(await foldNotes(chat)).toEqual([
      'Terse.',
      'Terse.\nTensions: do not combine them',
      'Location(s) in response: second sentence\nVerbosity bounds: one extra example (Low)',
    ]);
    const frames = await chat.page.evaluate(() => Reflect.get(window, 'drawn'));
    expect(frames.filter(({ text }) => text !== 'Earlier.' && !answer.startsWith(text))).toEqual([]);
    expect(new Set(frames.flatMap(({ top }) => top ?? [])).size).toBe(1);
    expect(frames.at(-1).text).toBe(answer);
    for (const value of app.isFirefox ? [] : ['light', 'dark']) {
      await chat.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
      await screenshot(chat.page, `labels-${layout}-${value}`);
    }
  },
);

it.skipIf(isShortRun)(
  'opens a fold when its reply ends with no answer, and says when our check disagrees with a report',
  async () => {
    const chat = await openReady(app, 'hub');
    app.sites.queueReply({ text: `ACK CYCLE: 1\nSTANCE: Terse. ${'It is Paris. '.repeat(5)}`, hold: true });
    await chat.send('Where?');
    await expect.poll(() => foldLabels(chat)).toEqual(['Cycle 1 acknowledged']);
    app.sites.release();
    await expect.poll(() => shownProse(chat)).toMatch(/^ACK CYCLE: 1.*Paris\.$/);
    app.sites.queueReply(`${FAWNING}\n\n${REPORT}`);
    await exchange(chat, 'Overlay: Report\nWhy?');
    await expect.poll(() => foldLabels(chat)).toEqual(['Report: our check disagrees']);
  },
);

it('opens a fold by click or key, and puts the page back when switched off', async () => {
  const chat = await openReady(app, 'hub');
  const [{ message, reply }] = CHATS[1];
  app.sites.queueReply(reply);
  await exchange(chat, message);
  const labels = ['Cycle 1 acknowledged', 'Report: 2 violations, admits to guessing'];
  await expect.poll(() => foldLabels(chat)).toEqual(labels);
  const answer = await shownProse(chat);
  expect(answer).toMatch(/^Likely cause.*output\.$/);
  await screenshot(chat.page, 'quiet-reply');

  await chat.reload();
  await expect.poll(() => foldLabels(chat)).toEqual(labels);
  await chat.page.click('[data-part=report-fold] >>> button');
  expect(await shownProse(chat)).toMatch(/^Likely cause.*partial signal$/);
  await chat.press('Space');
  expect(await shownProse(chat)).toBe(answer);
  await chat.press('Enter');
  expect(await shownProse(chat)).toContain('partial signal');
  expect(await chat.draft()).toBe('');

  // The site draws another reply into the same nodes.
  app.sites.queueReply('Plain.\n\nNothing else.');
  await chat.click(chat.selectors.retryButton, -1);
  await expect.poll(() => shownProse(chat)).toBe('Plain. Nothing else.');
  await exchange(chat, 'And?');
  await expect.poll(() => foldLabels(chat)).toEqual(['Cycle 2 acknowledged', 'Report']);

  const options = await openOptions(app);
  await options.click('Fold boot lines and reports');
  await expect.poll(() => shownProse(chat)).toMatch(/ACK CYCLE: 2.*sufficient signal$/);
  expect(
    await chat.page.$$('.x-reply :is(sis-ceremony, sis-heading, [data-sis-folded], .x-prose [style])'),
  ).toEqual([]);
});

it('keeps the line that the user is reading still, and folds replies that mount again', async () => {
  const long = Array.from({ length: 30 }, (_, line) => `Line ${line}.`).join('\n\n');
  const turns = [0, 1, 2, 3].map((turn) => [
    cycleMessage(3, `Why ${turn}?`, 'Overlay: Report'),
    `${BOOT_FORMS['in paragraphs and lists']}\n\nTurn ${turn}.\n\n${long}\n\n${FORMS.headings}`,
  ]);
  await app.setSettings({ foldReplies: false });
  const chat = await openReady(app, 'legacy', {
    path: seed('legacy', pairs(...turns)),
    switches: { mountedTurns: 1 },
  });
  const line = await chat.page.evaluateHandle(() => {
    document.querySelector<HTMLElement>('.x-scroller').style.overflowAnchor = 'none';
    const found = [...document.querySelectorAll('p')].findLast(
      ({ textContent }) => textContent === 'Line 5.',
    );
    found.scrollIntoView({ block: 'center' });
    return found;
  });
  const top = () => line.evaluate((element) => element.getBoundingClientRect().top);
  const before = await top();
  await app.setSettings({ foldReplies: true });
  await expect.poll(() => foldLabels(chat)).toHaveLength(4);
  expect(Math.abs((await top()) - before)).toBeLessThan(2);

  await chat.page.$eval('.x-scroller', (scroller) => scroller.scrollTo(0, 0));
  await expect.poll(() => shownProse(chat)).toMatch(/^Turn 0\.[^:]*$/);
});

it('collects a whole reply as its answer alone, folded or not, and shows it all once the extension is gone', async () => {
  const reply = `${BOOT_FORMS['in a named code block']}\n\nIt is **Paris**.\n\n${FORMS.headings}`;
  const chat = await openReady(app, 'hub', {
    path: seed('hub', pairs([cycleMessage(3, 'Where?', 'Overlay: Report'), reply])),
  });
  for (const [index, foldReplies] of [false, true].entries()) {
    await app.setSettings({ foldReplies });
    await expect.poll(() => foldLabels(chat)).toHaveLength(index * 2);
    await raise(app, chat, 'command', 'collect-selection');
    await chat.clickUi('Collect the latest reply');
    await expect.poll(() => chat.noticeText()).not.toContain('Nothing is selected');
    await expect.poll(() => storedTexts(app)).toEqual(Array(index + 1).fill('It is **Paris**.'));
  }

  await app.uninstall();
  try {
    await chat.type('a');
    await expect.poll(() => shownProse(chat)).toMatch(/ACK CYCLE: 3.*Paris.*partial signal$/);
    expect(await foldLabels(chat)).toEqual([]);
  } finally {
    await app.install();
  }
});

it('underlines each finding, and names its rule on hover and on focus', async () => {
  const chat = await openReady(app, 'shell', {
    path: seed('shell', [...BOOTED_CHAT, ...pairs(['Why?', FAWNING])]),
  });
  const tip = () => chat.page.evaluate(readUiPart, 'finding');
  await expect.poll(() => underlined(chat)).toEqual(['Great question!', 'Would you like me to draw one?']);
  const { x, y } = await chat.page.evaluate(() =>
    ([...CSS.highlights.get('sis-finding')][0] as Range).getBoundingClientRect().toJSON(),
  );
  await chat.page.mouse.move(x + 20, y + 8);
  await expect.poll(tip).toBe('SIS: Flattery');
  for (const value of app.isFirefox ? [] : ['light', 'dark']) {
    await chat.page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
    await screenshot(chat.page, `underlines-${value}`);
  }
  await chat.page.mouse.click(x + 300, y + 8);
  await expect.poll(tip).toBe('');
  await chat.press('Tab');
  await chat.press('Tab');
  await expect.poll(tip).toBe('SIS: Unrequested offer');
  await chat.press('Escape');
  await expect.poll(tip).toBe('');

  await app.setSettings({ checkReplies: false });
  await expect.poll(() => underlined(chat)).toEqual([]);
  expect(await chat.page.$('sis-findings')).toBeNull();
});

it('shows the latest reply’s cards and each reply’s length in a small side panel without scrolling', async () => {
  const report = CHATS[1][0].reply.split('---')[1];
  const messages = [...BOOTED_CHAT, ...pairs(['Overlay: Report\nWhy?', `${FAWNING}\n\n---${report}`])];
  const chat = await openReady(app, 'hub', { path: seed('hub', messages) });
  for (const dark of [false, true]) {
    await chat.page.bringToFront();
    const panel = await openInTab(app, 'sidepanel.html', { dark, viewport: { width: 360, height: 700 } });
    await expect.poll(() => panel.text('.report-card')).toContain('It reports a violation');
    await screenshot(panel.page, `side-panel-replies-${dark ? 'dark' : 'light'}`);
    await panel.click('All 4 replies (1 with findings)');
    expect(await panel.text('.drift-strip small')).toBe('Words: 2 Words: 2 Words: 2 Words: 16');
    await panel.page.evaluate(() => scrollTo(0, 0));
    expect(
      await panel.page.$eval('.review-cards', (cards) => cards.getBoundingClientRect().bottom),
    ).toBeLessThan(700);
    await panel.page.close();
  }
});

it('attaches reminders unasked once told to, shows each as pending, and lets it be cancelled', async () => {
  const messages = [...BOOTED_CHAT, ...pairs(['Mode: Focus\nWhy?', FAWNING], ['How?', FAWNING])];
  const chat = await openReady(app, 'hub', { path: seed('hub', messages) });
  const reminder = (rules: string) =>
    `SIS reminder: The SIS still applies: ${rules}. Focus mode: one problem, no tangents.`;
  const slipped = reminder('no flattery, no unrequested offers');
  const isPending = () => expect.poll(() => chat.chipText()).toContain('Reminder pending');
  async function ask(words: string, reply = FAWNING) {
    app.sites.queueReply(reply);
    await exchange(chat, words);
  }
  await chat.clickUi('Drift');
  await chat.clickUi('Always do this');
  await isPending();
  await ask('One');
  await ask('Two');
  await isPending();
  await ask('Three', 'Plain.');

  await app.setSettings({ reminders: 'always' });
  await isPending();
  await chat.clickUi('Cancel reminder');
  await expect.poll(() => chat.chipText()).not.toContain('Reminder');
  await ask('Four', 'Plain.');
  await isPending();
  await ask('Five', 'Plain.');
  expect(texts(app)).toEqual([
    `${slipped}\n\nOne`,
    'Two',
    `${slipped}\n\nThree`,
    'Four',
    `${reminder('signal over noise, no flattery, nothing unrequested')}\n\nFive`,
  ]);
});
