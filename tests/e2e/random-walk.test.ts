import * as fc from 'fast-check';
import { expect, it, onTestFailed } from 'vitest';
import { isShortRun, isWholeMatrix, sample } from '../scope.ts';
import { LAYOUTS } from '../sites/layouts.ts';
import { compose, copyToClipboard, MOD, SEARCH_FIELD } from './support/draft-input.ts';
import { act, type ChatPage, cycleLine, isFirefox, openReady, protocolBlock } from './support/index.ts';
import { INJECTED, type Neighbour, setNeighbour, useAppWithNeighbours } from './support/neighbours.ts';

const app = useAppWithNeighbours();

// The whole matrix walks 1,000 steps, 250 on each of four layouts. WALK_STEPS and WALK_SEED choose another walk.
const isLong = process.env.WALK_STEPS || (isWholeMatrix && !isFirefox);
const STEPS = Number(process.env.WALK_STEPS ?? (isLong ? 250 : 20));
const SEED = Number(process.env.WALK_SEED ?? 1);
const WALKED = isLong ? (['shell', 'classic', 'hub', 'legacy'] as const) : (['shell', 'hub'] as const);
const MODES = ['Default', 'Code', 'Writer', 'Focus'];
const PHRASES = [
  'hello',
  'a  b',
  'two\nlines',
  'gap\n\nafter',
  'é日本',
  'ok',
  'SIS reminder: no',
  'Topic: x',
];
const PASTED = 'pasted';
const KINDS = ['swapper', 'clicking swapper', 'injector', 'picker', undefined] as const;

/** What a chat should be, worked out with none of the extension's code. */
class ModelChat {
  path?: string;
  draft = '';
  cycle = 0;
  mode = 'Default';
  overlay = false;
  picked: { mode?: string; overlay?: boolean; reboot?: boolean } = {};

  get typedMode() {
    return [...this.draft.matchAll(/^Mode: (\w+)$/gm)].at(-1)?.[1];
  }

  get dueCycle() {
    return this.picked.reboot ? 1 : this.cycle + 1;
  }

  get message() {
    const { mode = this.mode, overlay = this.overlay } = this.picked;
    const lines = [
      this.dueCycle === 1 && protocolBlock(this.draft),
      this.dueCycle <= 3 && cycleLine(this.dueCycle),
      mode !== this.mode && !this.typedMode && `Mode: ${mode}`,
      overlay !== this.overlay && `Overlay: Report${overlay ? '' : ' Exit'}`,
    ].filter(Boolean);
    return lines.length > 0 ? `${lines.join('\n')}\n\n${this.draft}` : this.draft;
  }

  get chip() {
    const { mode = this.mode, overlay = this.overlay, reboot } = this.picked;
    const phase = this.cycle === 3 ? 'Booted' : `Cycle ${this.cycle} acknowledged`;
    const isReady = this.cycle === 0 || reboot;
    const state =
      isReady && this.mode === 'Default' && !this.overlay ? [] : [this.mode, this.overlay && 'Report'];
    return [
      `SIS ${[isReady ? 'Boots with your message' : phase, ...state].filter(Boolean).join(' · ')}`,
      mode !== this.mode && `${mode} pending`,
      overlay !== this.overlay && `Report${overlay ? '' : ' Exit'} pending`,
    ]
      .filter(Boolean)
      .join(' ');
  }

  sent() {
    this.mode = this.typedMode ?? this.picked.mode ?? this.mode;
    this.overlay = this.picked.overlay ?? this.overlay;
    this.cycle = Math.min(3, this.dueCycle);
    this.picked = {};
    this.draft = '';
  }
}

function createWalk(page: ChatPage) {
  const chats: ModelChat[] = [];
  let chat = new ModelChat();
  let neighbour: Neighbour | undefined;
  const pick = <T>(options: T[], roll: number) => options[roll % options.length];

  async function type(text: string) {
    await page.insert(text);
    chat.draft += text;
  }

  /** Each adds to the draft, and returns what. */
  const inputs = [
    () => page.page.keyboard.type('ab').then(() => 'ab'),
    () => page.press(`${MOD}+v`).then(() => PASTED),
    ...(isFirefox ? [] : [() => compose(page, 'にほん', '日本').then(() => '日本')]),
  ];

  async function pressSend(roll: number) {
    if (roll % 2 === 0) return page.clickSend();
    // A swapper sends at once, and the site gives a script's send its trailing state.
    if (neighbour?.kind.endsWith('swapper')) {
      await letSiteSave();
      await page.page.waitForSelector(`${page.selectors.send}:enabled`);
    }
    if (neighbour?.kind === 'injector') chat.draft += `\n${INJECTED}`;
    return page.press(neighbour?.kind.endsWith('swapper') ? 'Control+Enter' : 'Enter');
  }

  async function send(roll: number, error?: 'send' | 'rate-limit', meanwhile?: () => Promise<string>) {
    if (!chat.draft) await type(pick(PHRASES, roll));
    expect(await page.draft(), 'the draft before sending').toBe(chat.draft);
    if (error) app.sites.queueReply({ error });
    const count = app.sites.received.length;
    await page.focus();
    await pressSend(roll);
    const next = (await meanwhile?.()) ?? '';
    await app.sites.waitForMessages(count + 1);
    expect(app.sites.received.slice(count).map(({ text }) => text)).toEqual([chat.message]);
    if (error) {
      await page.page.waitForSelector(page.selectors.error);
      return;
    }
    chat.sent();
    chat.draft = next;
    await page.page.waitForFunction(
      (id) => location.pathname.endsWith(id),
      {},
      app.sites.received[count].chatId,
    );
    await expect.poll(() => page.chipText()).toBe(chat.chip);
    await page.waitForReply();
    if (!chat.path) chats.push(chat);
    chat.path = await page.path();
  }

  /** The site saves a draft a moment after the last key, and that is the site's business. */
  const letSiteSave = () =>
    page.page.waitForFunction(
      (draft, place) =>
        !draft ||
        Object.entries(localStorage).some(
          ([key, saved]) => key.endsWith(place) && JSON.parse(saved).text === draft,
        ),
      { polling: 20 },
      chat.draft,
      chat.path?.split('/').at(-1) ?? LAYOUTS[page.layout].newChatPath,
    );

  /** The address changes before the site has drawn the other chat, and its editor. */
  async function leave(navigate: () => Promise<void>) {
    await letSiteSave();
    const editor = await page.page.$(page.selectors.editor);
    await navigate();
    await page.page.waitForFunction((old) => !old?.checkVisibility(), {}, editor);
    await page.waitForEditor();
  }

  async function openNewChat() {
    if (!chat.path) return;
    await leave(() => page.goToNewChat());
    await expect.poll(() => page.bubbles()).toEqual([]);
    chat = new ModelChat();
    chat.draft = await page.draft();
    expect(chat.draft).not.toContain('Bootloader');
  }

  /** The site itself drops the draft of a failed first send, whose provisional address names no chat. */
  const mayReload = async () => !/:|%3A/.test(await page.path());

  const steps: Record<string, (roll: number) => Promise<unknown>> = {
    type: (roll) => type(pick(PHRASES, roll)),
    typeMode: (roll) => type(`${chat.draft && '\n'}Mode: ${pick(MODES, roll)}\nplease`),
    send,
    sendMore: send,
    sendAndGoOn(roll) {
      // Input races with a slow neighbour, and with the site's new editor at a first send, whether we are there or not.
      const isRace = neighbour?.kind === 'injector' || !chat.path;
      return send(roll | 1, undefined, isRace ? undefined : pick(inputs, roll >> 1));
    },
    sendAndLookAway: (roll) => send(roll, undefined, () => page.click(SEARCH_FIELD).then(() => '')),
    async input(roll) {
      await page.focus();
      chat.draft += await pick(inputs, roll)();
    },
    async breakLine() {
      if (!neighbour?.kind.endsWith('swapper')) return;
      await type('ok');
      await page.press('Enter');
      chat.draft += '\n';
      await type('on');
    },
    async pickPrompt() {
      if (neighbour?.kind !== 'picker') return;
      await type(';;');
      await page.press('Enter');
      chat.draft += ' picked';
    },
    /** What the editor brings back is its own business, as long as it is none of ours. */
    async undoOrRecall(roll) {
      await page.focus();
      await page.press(roll % 2 || chat.draft ? `${MOD}+z` : 'ArrowUp');
      await page.waitUntilIdle();
      await expect.poll(() => page.draft()).not.toMatch(/Bootloader|SIS protocol/);
      await page.press(`${MOD}+a`);
      await page.press('Backspace');
      await expect.poll(() => page.draft()).toBe('');
      chat.draft = '';
      // Words that the site has saved before would make `letSiteSave` return too soon.
      await type(`anew ${history.length}`);
    },
    async changeNeighbour(roll) {
      if (!(await mayReload())) return;
      await letSiteSave();
      const kind = pick([...KINDS], roll);
      const [order, on] = [
        pick(['before', 'after'], roll >> 3),
        pick(['window', 'document', 'editor'], roll >> 4),
      ];
      neighbour = kind && { kind, order, on };
      await setNeighbour(page, neighbour);
    },
    failSend: (roll) => send(roll, roll % 3 ? 'send' : 'rate-limit'),
    pickMode(roll) {
      chat.picked.mode = pick(MODES, roll);
      return act(app, page, { type: 'pick-mode', mode: chat.picked.mode });
    },
    pickOverlay(roll) {
      chat.picked.overlay = roll % 2 === 0;
      return act(app, page, { type: 'pick-overlay', on: chat.picked.overlay });
    },
    async bootAgain(roll) {
      if (roll % 3) return;
      chat.picked.reboot = chat.cycle > 0;
      await act(app, page, { type: 'boot' });
    },
    openNewChat,
    async switchChat(roll) {
      const next = pick(chats.slice(-5), roll);
      if (!next?.path || next === chat) return;
      await leave(() => page.goToChat(next.path));
      chat = next;
    },
    async reload() {
      if (!(await mayReload())) return;
      await letSiteSave();
      await page.reload();
    },
  };

  const history: string[] = [];
  onTestFailed(() => console.log(`Step ${history.length} failed, after: ${history.slice(-12).join(', ')}`));
  return async (roll: number) => {
    const name = pick(Object.keys(steps), roll);
    history.push(name);
    await steps[name](Math.floor(roll / 97));
    await expect.poll(() => page.draft(), { message: `the draft after ${name}` }).toBe(chat.draft);
    await expect.poll(() => page.chipText(), { message: `the chip after ${name}` }).toBe(chat.chip);
  };
}

it.skipIf(isShortRun).each(isLong ? WALKED : sample(WALKED, 1))(
  'loses no words, boots once and shows what was sent, in any order of events on %s',
  async (layout) => {
    app.allowErrors(/status of (429|500)/);
    await app.setSettings({ checkReplies: false });
    const page = await openReady(app, layout, { switches: { mountedTurns: 3 } });
    await copyToClipboard(page, PASTED);
    const step = createWalk(page);
    const seed = SEED * 10 + WALKED.indexOf(layout);
    for (const roll of await fc.sample(fc.noBias(fc.nat(1_000_000)), { numRuns: STEPS, seed }))
      await step(roll);
    expect(app.sites.received.length).toBeGreaterThan(STEPS / 10);
  },
  60_000 + STEPS * 5000,
);
