import { type Draft, type Editor, type EditorHooks, plainDraft } from '../editors/editor.ts';
import type { Boot, Question } from '../wire.ts';
import type { Conversation } from './conversation.ts';
import { enterSends } from './enter-key.ts';
import { type Menu, menuFor } from './menu.ts';
import type { Route } from './routes.ts';
import { createSavedDraft } from './saved-drafts.ts';
import { createStore } from './store.ts';

interface ComposerState {
  /** The app's copy of the draft, which trails the editor. */
  draft: Draft;
  attachments: string[];
  /** Messages that wait for the reply to end. */
  queued: Question[];
  menu: Menu | null;
  readOnly: boolean;
  /** Goes up when the editor's node is to be replaced. */
  generation: number;
}

export type Composer = ReturnType<typeof createComposer>;

const EMPTY = plainDraft('');
const CLAUDE_FREE_LENGTH = 12_000;
const LONGEST_INLINE_PASTE = { chatgpt: 10_000, claude: 3_999 };

const PROTOCOL_LENGTH = 12_000;

export function lagOf(
  { text }: Draft,
  { stateLagMs, stateJitterMs, longDraftLagMs: [least, most] }: Boot['switches'],
) {
  const share = Math.min(1, text.length / PROTOCOL_LENGTH);
  return stateLagMs + Math.random() * stateJitterMs + share * (least + Math.random() * (most - least));
}

export function createComposer(boot: Boot, route: Route, conversation: Conversation) {
  const { site, switches } = boot;
  const saved = createSavedDraft(boot, route, conversation);
  const store = createStore<ComposerState>({
    draft: EMPTY,
    attachments: [],
    queued: [],
    menu: null,
    readOnly: false,
    generation: 0,
  });
  const trailing = new Set<ReturnType<typeof setTimeout>>();
  let editor: Editor | null = null;
  let latest = EMPTY;

  function commit(draft: Draft) {
    store.set({ draft });
    saved.save(draft);
  }

  function replaceDraft(draft: Draft) {
    trailing.forEach(clearTimeout);
    trailing.clear();
    latest = draft;
    editor?.write(draft);
    commit(draft);
  }

  const hasContent = (draft: Draft) =>
    draft.text.trim() !== '' || draft.pills.length + store.get().attachments.length > 0;
  const isOverFreeLength = (draft: Draft) =>
    site === 'claude' && switches.claudeFreePlan && draft.text.length > CLAUDE_FREE_LENGTH;
  const canSend = (draft: Draft) =>
    hasContent(draft) &&
    !switches.quotaWall &&
    draft.text.length <= switches.maxLength &&
    !isOverFreeLength(draft);
  const attach = (names: string[]) => store.set({ attachments: [...store.get().attachments, ...names] });

  async function submit(byPerson: boolean) {
    const { attachments, readOnly, draft: trailingDraft } = store.get();
    const { busy, looksBusy } = conversation.store.get();
    const draft = byPerson && !switches.lagTrustedSends ? latest : trailingDraft;
    const queues = busy && route.layout === 'hub' && switches.queueDuringReply;
    if (((busy || looksBusy) && !queues) || readOnly || switches.sendDoesNothing || !canSend(draft)) return;
    if (switches.slowSendMs > 0) await new Promise((resolve) => setTimeout(resolve, switches.slowSendMs));
    replaceDraft(EMPTY);
    store.set({ attachments: [], menu: null });
    if (switches.sendLosesDraft) return;
    const question = { text: draft.text.trimEnd(), pills: draft.pills, attachments };
    if (queues) return store.set({ queued: [...store.get().queued, question] });
    if (await conversation.send(question)) return;
    replaceDraft(draft);
    store.set({ attachments });
  }

  function pick(item: string) {
    const typed = store.get().menu?.typed ?? 0;
    if (site === 'claude') editor?.insertText(`/${item} `, typed);
    else editor?.insertPill?.(item, typed);
  }

  function menuKey(key: string, menu: Menu): boolean {
    const { items, active } = menu;
    const step = { ArrowDown: 1, ArrowUp: items.length - 1 }[key];
    if (step !== undefined) store.set({ menu: { ...menu, active: (active + step) % items.length } });
    else if (key === 'Escape') store.set({ menu: null });
    else if (key === 'Enter' || key === 'Tab') pick(items[active] ?? '');
    else return false;
    return true;
  }

  const hooks: EditorHooks = {
    changed(draft) {
      if (switches.hidesStateLag && !latest.text) commit(draft);
      latest = draft;
      const timer = setTimeout(
        () => {
          // A change that has been overtaken by a later one never reaches the state.
          for (const earlier of trailing) {
            clearTimeout(earlier);
            trailing.delete(earlier);
            if (earlier === timer) break;
          }
          commit(draft);
        },
        lagOf(draft, switches),
      );
      trailing.add(timer);
    },
    caretMoved(beforeCaret) {
      const menu = menuFor(route.layout, beforeCaret);
      if (menu || store.get().menu) store.set({ menu });
    },
    keyDown(event) {
      const { menu } = store.get();
      if (menu && menuKey(event.key, menu)) return true;
      if (event.key === 'ArrowUp' && site === 'chatgpt' && !hasContent(latest)) {
        const earlier = conversation.store.get().turns.at(-1)?.question;
        if (earlier) replaceDraft(plainDraft(earlier.text));
        return Boolean(earlier);
      }
      if (event.key !== 'Enter' || !enterSends(event, latest.text.includes('\n'), route.layout, switches))
        return false;
      void submit(event.isTrusted);
      return true;
    },
    pasted(data) {
      const names = [...data.files].map((file) => file.name);
      if (data.getData('text/plain').length > LONGEST_INLINE_PASTE[site]) names.push('Pasted text.txt');
      attach(names);
      return names.length > 0;
    },
  };

  let repliesSeen = 0;
  conversation.store.subscribe(() => {
    const { repliesFinished } = conversation.store.get();
    if (repliesFinished === repliesSeen) return;
    repliesSeen = repliesFinished;
    const [next, ...queued] = store.get().queued;
    if (next) {
      store.set({ queued });
      void conversation.send(next);
    }
    if (switches.readOnlyAfterReplyMs === 0) return;
    store.set({ readOnly: true });
    setTimeout(
      () => store.set({ readOnly: false, generation: store.get().generation + 1 }),
      switches.readOnlyAfterReplyMs,
    );
  });

  return {
    store,
    hooks,
    hasContent,
    canSend,
    isOverFreeLength,
    attach,
    pick,
    submit,
    replaceDraft,
    type: (text: string) => editor?.insertText(text, 0),
    open() {
      const draft = route.prefill ? plainDraft(route.prefill) : saved.load();
      if (draft) replaceDraft(draft);
      if (route.sendsPrefill) void submit(true);
    },
    /** Returns the function that disconnects the editor. */
    connect(mounted: Editor) {
      editor = mounted;
      mounted.write(latest);
      mounted.focus();
      return () => {
        if (editor === mounted) editor = null;
      };
    },
    clickSend(event: Event) {
      if (event.isTrusted || !switches.ignoreUntrustedClicks) void submit(event.isTrusted);
    },
  };
}
