import { vi } from 'vitest';
import { splitMessage } from '@/lib/protocol/prefix';
import { sleep } from '@/lib/shared/wait';
import { createDraftQueue } from '@/lib/tab/draft/queue';
import { createSender } from '@/lib/tab/send/send';
import { catchUpMs } from '@/lib/tab/send/state-lag';

export const PREFIX =
  "Bootloader: Cycle 2. Give this cycle's output first, then answer the message below.\n\n";
export const ENTER = { type: 'key', key: 'enter', ctrlKey: false, metaKey: false };

const DEFAULTS = {
  /** How long the site's copy of the draft trails its editor. */
  lagMs: 0,
  /** From taking a gesture to emptying the composer. */
  sendMs: 0,
  replyMs: 100,
  onKey: 'send' as 'send' | 'break' | 'ignore' | 'swallow',
  /** What the key has been seen to do before. */
  meaning: undefined,
  maxLength: Number.POSITIVE_INFINITY,
  /** The send fails this long after its bubble shows. */
  failsAfterMs: undefined,
  returnsDraft: true,
  refusesInsertion: false,
  prefix: PREFIX,
};

/** A site, a chat's record and a sender between them, all on Vitest's fake timers. */
export function madeUpSite(words: string, options: Partial<typeof DEFAULTS> = {}) {
  const quirks = { ...DEFAULTS, ...options };
  const leaving = new AbortController();
  const visit = { signal: leaving.signal, isAlive: () => !leaving.signal.aborted };
  const page = {
    draft: words,
    state: words,
    isReplying: false,
    isHidden: false,
    error: undefined,
    received: [],
    record: [],
    news: [],
    misses: [],
  };
  let replies = 0;
  let onChange = [];
  const after = (ms, change) =>
    setTimeout(() => {
      change();
      for (const listener of onChange.splice(0)) listener();
    }, ms);

  function edit(draft) {
    page.draft = draft;
    after(quirks.lagMs, () => (page.state = page.draft === draft ? draft : page.state));
  }

  function submit() {
    const message = page.state;
    after(quirks.sendMs, () => {
      Object.assign(page, { draft: '', state: '', isReplying: true, error: undefined });
      page.received.push(message);
      after(quirks.failsAfterMs ?? quirks.replyMs, () => {
        page.isReplying = false;
        if (quirks.failsAfterMs === undefined) replies++;
        else
          Object.assign(
            page,
            { error: 'Limit reached' },
            quirks.returnsDraft && { draft: message, state: message },
          );
      });
    });
  }

  const composer = {
    read: () => (page.isHidden ? undefined : page.draft),
    offersSend: () => !page.isReplying && page.state !== '' && page.state.length <= quirks.maxLength,
    showsStop: () => page.isReplying,
    queuesOnEnter: () => false,
    afterComposition: async () => false,
    async replaceStart(present, due) {
      if (!quirks.refusesInsertion) edit(due + page.draft.slice(present.length));
      return !quirks.refusesInsertion;
    },
    removePrefix: async () => edit(splitMessage(page.draft).words),
    restore: async (text) => edit(text + page.draft),
    replay({ type }) {
      const effect = type === 'key' ? quirks.onKey : 'send';
      if (effect === 'send' && composer.offersSend()) submit();
      if (effect === 'break') edit(`${page.draft}\n`);
      return effect !== 'ignore';
    },
    watchSigns() {
      const count = page.received.length;
      const hasGone = () => page.received.length > count;
      const siteReason = () => (hasGone() ? page.error : undefined);
      return {
        isEchoed: hasGone,
        isSiteBusy: hasGone,
        hasUserActed: () => false,
        hasNewError: () => siteReason() !== undefined,
        siteReason,
        findBubble: () => page.received[count],
      };
    },
  };
  const chat = {
    isLoaded: () => true,
    plan(draft) {
      const { words, wordsStart } = splitMessage(draft);
      const due = page.record.some((message) => message.startsWith(quirks.prefix)) ? '' : quirks.prefix;
      return { present: draft.slice(0, wordsStart), words, due };
    },
    expectId() {},
    record: (message) => page.record.push(message) > 0,
    undo: (text) => page.record.at(-1) === text && page.record.length > replies && page.record.pop(),
    isAnswered: () => replies >= page.received.length,
    markAnswered() {},
    nextChange: () => new Promise((resolve) => (onChange = [...onChange, resolve])),
  };
  const memory = {
    meaningOf: () => quirks.meaning,
    learn() {},
    note: (miss) => page.misses.push(miss),
    catchUpMs: () => catchUpMs([0], page.misses.length > 0),
  };
  const queue = createDraftQueue(() => visit);
  const clock = { now: Date.now, sleep };
  const sender = createSender({ clock, queue, composer, chat, memory, onSent() {}, onBubble() {} });
  const report = (...news) => page.news.push(news.filter(Boolean).join(': '));

  return {
    page,
    quirks,
    queue,
    after,
    type: (text) => edit(page.draft + text),
    leave: () => leaving.abort(),
    send: (order = {}) =>
      queue.run((transaction) => sender.send(transaction, { gesture: ENTER, ...order }, report)),
    /** Lets everything that is under way come to its end. */
    finish: () => vi.runAllTimersAsync(),
  };
}
