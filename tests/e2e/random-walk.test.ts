import * as fc from 'fast-check';
import { expect, it, onTestFailed } from 'vitest';
import { LAYOUTS } from '../sites/layouts.ts';
import { act, type ChatPage, cycleLine, openReady, protocolBlock, useApp } from './support/index.ts';

const app = useApp();

// A long run: WALK_STEPS=250 WALK_SEED=7, on the four layouts below.
const STEPS = Number(process.env.WALK_STEPS ?? 20);
const SEED = Number(process.env.WALK_SEED ?? 1);
const WALKED = process.env.WALK_STEPS
  ? (['shell', 'classic', 'hub', 'legacy'] as const)
  : (['shell', 'hub'] as const);
const MODES = ['Default', 'Code', 'Writer', 'Focus'];
const PHRASES = ['hello', 'a  b', 'two\nlines', 'gap\n\nafter', 'é日本', 'ok'];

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
  const pick = <T>(options: T[], roll: number) => options[roll % options.length];

  async function type(text: string) {
    await page.insert(text);
    chat.draft += text;
  }

  async function send(roll: number, error?: 'send' | 'rate-limit') {
    if (!chat.draft) await type(pick(PHRASES, roll));
    expect(await page.draft(), 'the draft before sending').toBe(chat.draft);
    if (error) app.sites.queueReply({ error });
    const count = app.sites.received.length;
    await page.focus();
    await (roll % 2 ? page.press('Enter') : page.clickSend());
    await app.sites.waitForMessages(count + 1);
    expect(app.sites.received.slice(count).map(({ text }) => text)).toEqual([chat.message]);
    if (error) {
      await page.page.waitForSelector(page.selectors.error);
      return;
    }
    chat.sent();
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

  const steps: Record<string, (roll: number) => Promise<unknown>> = {
    type: (roll) => type(pick(PHRASES, roll)),
    typeMode: (roll) => type(`${chat.draft && '\n'}Mode: ${pick(MODES, roll)}\nplease`),
    send,
    sendMore: send,
    sendAgain: send,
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
      // The site itself drops the draft of a failed first send, whose provisional address names no chat.
      if (/:|%3A/.test(await page.path())) return;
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

it.each(WALKED)(
  'loses no words, boots once and shows what was sent, in any order of events on %s',
  async (layout) => {
    app.allowErrors(/status of (429|500)/);
    await app.setSettings({ checkReplies: false });
    const step = createWalk(await openReady(app, layout, { switches: { mountedTurns: 3 } }));
    const seed = SEED * 10 + WALKED.indexOf(layout);
    for (const roll of await fc.sample(fc.noBias(fc.nat(1_000_000)), { numRuns: STEPS, seed }))
      await step(roll);
    expect(app.sites.received.length).toBeGreaterThan(STEPS / 10);
  },
  60_000 + STEPS * 5000,
);
