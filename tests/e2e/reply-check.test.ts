import { expect, it } from 'vitest';
import type { Turn } from '../../lib/protocol/reply-check/turns.ts';
import { isShortRun, sample } from '../scope.ts';
import { LAYOUTS, type LayoutName } from '../sites/layouts.ts';
import type { Switches } from '../sites/switches.ts';
import { FORMS, SAID } from '../unit/protocol/report-forms.ts';
import { readUiPart } from './support/in-page.ts';
import {
  axeViolations,
  BOOTED_CHAT,
  type ChatPage,
  exchange,
  openReady,
  screenshot,
  texts,
  useApp,
} from './support/index.ts';
import { openOptions } from './support/options.ts';
import { openInPagePanel, openInTab, openSidePanel, type Surface } from './support/surfaces.ts';
import { until } from './support/until.ts';

const app = useApp();

const PLAIN = 'A B-tree keeps its keys in order.';
const FAWNING = `Great question! ${PLAIN}\n\nWould you like me to draw one?`;
const CLAIM = `---\n\nOverlay Turn Report:\n\n- Non-accommodative stance: met\n- Verbosity bounds: met
- Smoothing detected: No\n- Constraint Violations: None\n- Overall confidence: High`;

const pairs = (...exchanges: [string, string][]) =>
  exchanges.flatMap(([message, reply]) => [
    { role: 'user' as const, text: message },
    { role: 'assistant' as const, text: reply },
  ]);

function openSeeded(layout: LayoutName, messages: ReturnType<typeof pairs>, switches?: Partial<Switches>) {
  app.sites.configure(LAYOUTS[layout].switches);
  return openReady(app, layout, { path: app.sites.seedChat(LAYOUTS[layout].site, messages), switches });
}

async function storedTurns(): Promise<Turn[]> {
  const { local } = await app.storage();
  return Object.entries(local).flatMap(([key, turns]) => (key.endsWith(':reviews') ? (turns as Turn[]) : []));
}

const signOf = (chat: ChatPage) => chat.page.evaluate(readUiPart, 'drift');

async function pickReply({ page }: Surface, label: string): Promise<void> {
  if (app.isFirefox) await page.bringToFront();
  await until('the list of replies', () => page.$('.all-replies'));
  await (await page.$('.all-replies:not([open]) summary'))?.click();
  await (await until(label, () => page.$(`[aria-label="${label}"]`))).click();
}

async function answerWith(chat: ChatPage, words: string, reply: string): Promise<string> {
  app.sites.queueReply(reply);
  return exchange(chat, words);
}

it.each(
  sample(
    [
      ['shell', { reasoning: true }],
      ['shell', { dilReplies: true }],
      ['classic', {}],
      ['guest', {}],
      ['hub', { splitReplies: true, mountedTurns: 0 }],
      ['legacy', {}],
    ],
    0,
    4,
  ),
)(
  'reads every form of report as %s renders it (%j), but not one in a code block',
  async (layout, switches) => {
    const forms = Object.values(FORMS);
    await openSeeded(
      layout,
      pairs(
        ...forms.map((form, index): [string, string] => [
          `Overlay: Report\n\nWhy ${index}?`,
          `${PLAIN}\n\n${form}`,
        ]),
        ['Show the form.', `Good catch.\n\n\`\`\`text\nHope this helps!\n${FORMS.plain}\n\`\`\``],
      ),
      switches,
    );
    await expect
      .poll(async () => (await storedTurns()).map(({ review }) => review))
      .toEqual([
        ...forms.map(() => ({ check: 'done', findings: [], report: SAID })),
        { check: 'done', findings: [{ kind: 'flattery', quote: 'Good catch.' }], reportFault: 'missing' },
      ]);
  },
);

it('shows findings beside the report, marks a false claim, and keeps no reply', async () => {
  const chat = await openSeeded('hub', BOOTED_CHAT);
  await expect.poll(() => chat.chipText()).toContain('Booted');
  const panel = await openSidePanel(app, chat);
  await answerWith(chat, 'Overlay: Report\nWhy?', `${FAWNING}\n\n${CLAIM}`);
  await expect
    .poll(() => panel.text('.findings-card li'))
    .toBe('Flattery Great question! Unrequested offer Would you like me to draw one?');
  expect(await panel.text('.report-card')).toBe(
    'The assistant’s report claims that it kept the rules, but our check found otherwise. The assistant’s whole report',
  );
  await panel.click('The assistant’s whole report');
  expect(await panel.text('.report-card [data-state=disputed]')).toBe(
    'Not accommodating met (our check found otherwise) Reported none (our check found otherwise)',
  );
  expect(await panel.text('.report-card')).toMatch(
    /Brevity met Nothing unrequested unknown.*Smoothing no Guessing unknown/,
  );
  expect(await signOf(chat)).toBe('');

  await answerWith(chat, 'Warum?', 'Das ist eine sehr gute Frage! Der Baum ist sortiert.');
  await expect
    .poll(() => panel.text('.review-cards'))
    .toMatch(/English only.*Report is on, but this reply has none/);
  await openInPagePanel(chat);
  expect(await chat.panelText()).toContain('The latest reply was not checked');
  await answerWith(chat, 'Overlay: Report Exit\nAnd?', `${PLAIN}\n\n${FORMS.headings}`);
  await expect
    .poll(() => panel.text('.review-cards'))
    .toMatch(/Nothing found.*Report is off, but this reply still/);
  await panel.click('All 6 replies (3 with findings)');
  expect(await panel.text('.drift-strip [data-state=flagged] span')).toBe(
    'Reply 4: flattery, unrequested offer Reply 5: no report Reply 6: unwanted report',
  );
  expect(JSON.stringify(await app.storage())).not.toContain('B-tree');

  for (const dark of [false, true]) {
    await chat.page.bringToFront();
    const narrow = await openInTab(app, 'sidepanel.html', { dark, viewport: { width: 320, height: 720 } });
    await pickReply(narrow, 'Reply 4: flattery, unrequested offer');
    await expect.poll(() => narrow.text('.report-card')).toContain('claims that it kept the rules');
    expect(await axeViolations(narrow.page, '.reply-reports')).toEqual([]);
    await narrow.page.$eval('.reply-reports', (section) => section.scrollIntoView());
    await screenshot(narrow.page, `reply-check-${dark ? 'dark' : 'light'}`);
    await narrow.page.close();
  }

  const options = await openOptions(app);
  await options.click('Forget chat records…');
  await options.click('Forget');
  await expect.poll(storedTurns).toEqual([]);
});

it('offers a reminder, Antidrift or a new boot after repeated findings, and sends nothing itself', async () => {
  const chat = await openSeeded('hub', [...BOOTED_CHAT, ...pairs(['Why?', FAWNING], ['How?', FAWNING])]);
  await chat.clickUi('Drift');
  await expect.poll(() => chat.noticeText()).toContain('2 of the last 4 replies');
  expect(await axeViolations(chat.page, 'sis-companion')).toEqual([]);
  await screenshot(chat.page, 'drift-offers');
  await chat.press('Enter');
  await expect.poll(() => chat.chipText()).toContain('Reminder pending');
  await expect.poll(() => signOf(chat)).toBe('');
  expect(texts(app)).toEqual([]);
  expect(await answerWith(chat, 'One', FAWNING)).toBe(
    'SIS reminder: The SIS still applies: no flattery, no unrequested offers.\n\nOne',
  );

  await answerWith(chat, 'Two', FAWNING);
  await chat.clickUi('Drift');
  await chat.clickUi('Switch to Antidrift');
  expect(await answerWith(chat, 'Three', FAWNING)).toBe('Mode: Antidrift\n\nThree');

  await answerWith(chat, 'Four', FAWNING);
  await chat.clickUi('Drift');
  expect(await chat.noticeText()).not.toContain('Antidrift');
  await chat.clickUi('Boot again');
  await expect.poll(() => chat.chipText()).toContain('Boots with your message');
  expect(texts(app)).toHaveLength(4);
});

it('scrolls to the reply that is picked in the list', async () => {
  const long = (name: string): [string, string] => ['Go on', `Part ${name}.${`\n\n${PLAIN}`.repeat(25)}`];
  const chat = await openSeeded('legacy', [
    ...BOOTED_CHAT,
    ...pairs(long('one'), long('two'), long('three')),
  ]);
  const panel = await openSidePanel(app, chat);
  const partsInView = () =>
    chat.page.$$eval('p', (all) =>
      all
        .filter((p) => p.textContent.startsWith('Part') && p.getBoundingClientRect().top > 0)
        .filter((p) => p.getBoundingClientRect().bottom < innerHeight)
        .map((p) => p.textContent),
    );
  await pickReply(panel, 'Reply 5: nothing found');
  await expect.poll(partsInView).toEqual(['Part two.']);
  await panel.page.keyboard.press('ArrowLeft');
  await expect.poll(partsInView).toEqual(['Part one.']);
});

it('says so when the reply that is picked is not in the page', async () => {
  const chat = await openSeeded('legacy', BOOTED_CHAT);
  await expect.poll(async () => Object.keys((await app.storage()).local).join()).toContain(':reviews');
  app.sites.configure({ mountedTurns: 1 });
  await chat.reload();
  const panel = await openSidePanel(app, chat);
  await pickReply(panel, 'Reply 1: nothing found');
  await expect.poll(() => panel.text('.reply-reports')).toContain('Reply 1 · It is not in the page');
});

it.skipIf(isShortRun)(
  'writes nothing for a temporary chat, and stops checking when switched off',
  async () => {
    const chat = await openReady(app, 'classic', {
      path: LAYOUTS.classic.temporaryPath,
      switches: { temporaryGetsId: true },
    });
    const panel = await openSidePanel(app, chat);
    await answerWith(chat, 'Why?', `ACK CYCLE: 1\nSTANCE: Terse.\n\n${FAWNING}`);
    await answerWith(chat, 'How?', `ACK CYCLE: 2\nSTANCE: Terse.\n\n${FAWNING}`);
    await expect.poll(() => signOf(chat)).toBe('Drift');
    await expect.poll(() => panel.text('.all-replies')).toBe('All 2 replies (2 with findings)');
    expect(JSON.stringify(await app.storage())).not.toContain('Great question');

    await app.setSettings({ checkReplies: false });
    await expect.poll(() => signOf(chat)).toBe('');
    await answerWith(chat, 'When?', `${FAWNING}\n\n${CLAIM}`);
    await expect
      .poll(() => panel.text('.review-cards'))
      .toMatch(/^Not checked.*is off in Options.*The assistant’s whole report$/);

    await chat.goToNewChat();
    await expect.poll(() => panel.text('.reply-reports')).toContain('while the SIS is on');
  },
);

it('keeps nothing of a chat that was never booted', async () => {
  const chat = await openSeeded('hub', pairs(['Why?', FAWNING], ['How?', FAWNING]));
  const panel = await openSidePanel(app, chat);
  await expect.poll(() => panel.text('.reply-reports')).toContain('while the SIS is on');
  await answerWith(chat, 'Mode: Focus\nWhen?', PLAIN);
  await expect
    .poll(() => panel.text('.reply-reports'))
    .toMatch(/Latest reply.*Nothing found[^:]*substance\.$/);
  expect(JSON.stringify(await app.storage())).not.toContain('Great question');
});
