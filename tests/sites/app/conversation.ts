import {
  type Boot,
  type ChatLink,
  isInProgress,
  PROVISIONAL_TAGS,
  type Question,
  type Reply,
  type Turn,
} from '../wire.ts';
import { fetchTurns, followReply, post } from './api.ts';
import { createAddressSteps, type Move } from './first-send.ts';
import type { Route } from './routes.ts';
import { createStore } from './store.ts';

export interface ConversationState {
  turns: Turn[];
  /** The page shows a thread and no longer the new-chat screen. */
  started: boolean;
  /** The server knows this chat. */
  saved: boolean;
  busy: boolean;
  /** What the page shows, which `finishFlicker` sets apart from `busy`. */
  looksBusy: boolean;
  error: 'sendFailed' | 'replyFailed' | 'limit' | null;
  editing: string | null;
  repliesFinished: number;
  /** The text of the reply that the one in progress replaces. */
  replacedReply?: string;
}

interface Host {
  move: Move;
  setChats(chats: ChatLink[]): void;
}

export type Conversation = ReturnType<typeof createConversation>;

const sleep = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

export function createConversation({ switches }: Boot, route: Route, host: Host) {
  // A page loaded on a provisional id starts another chat, from a branch's turns if the id names one.
  const known = route.provisionalId ? undefined : route.chatId;
  const chatId = known ?? crypto.randomUUID();
  const address = createAddressSteps(route, chatId, switches, host.move);
  const store = createStore<ConversationState>({
    turns: [],
    started: Boolean(route.chatId),
    saved: Boolean(known),
    busy: false,
    looksBusy: false,
    error: null,
    editing: null,
    repliesFinished: 0,
  });
  let loading: Promise<void> | null = null;
  let branchId: string | undefined;
  let accepted: Promise<unknown> = Promise.resolve();

  async function follow(turnId: string) {
    let last: Reply = { text: '', state: 'thinking' };
    const show = (reply: Reply) => {
      last = reply;
      const busy = isInProgress(reply);
      store.set({
        turns: store.get().turns.map((turn) => (turn.id === turnId ? { ...turn, reply } : turn)),
        busy,
        looksBusy: busy && !reply.lull,
        error: reply.state === 'failed' ? 'replyFailed' : null,
      });
    };
    await followReply(chatId, turnId, show).catch(() => show({ ...last, state: 'failed' }));
    store.set({ repliesFinished: store.get().repliesFinished + 1 });
    if (!switches.finishFlicker) return;
    await sleep(100);
    store.set({ looksBusy: true });
    await sleep(200);
    store.set({ looksBusy: store.get().busy });
  }

  function showTurns(turns: Turn[]) {
    const last = turns.at(-1);
    const busy = isInProgress(last?.reply);
    store.set({ turns, busy, looksBusy: busy });
    if (last && busy) void follow(last.id);
  }

  /** Resolves to whether the site took the message. */
  async function send(question: Question, replaces?: number, regenerate = false): Promise<boolean> {
    if (loading) await loading;
    const before = store.get().turns;
    const siblings = replaces === undefined ? 0 : (before[replaces]?.branches ?? 0);
    const turn: Turn = {
      // "Try again" keeps the question, and with it the question's nodes.
      id: (regenerate && before[replaces ?? -1]?.id) || crypto.randomUUID(),
      question,
      reply: { text: '', state: 'thinking' },
      branch: siblings,
      branches: siblings + 1,
    };
    const turns = [...before.slice(0, replaces), turn];
    const replacedReply = before[replaces ?? -1]?.reply?.text;
    store.set({
      turns,
      replacedReply,
      started: true,
      busy: true,
      looksBusy: true,
      error: null,
      editing: null,
    });
    address.sending();

    const request = post('send', {
      ...question,
      chatId,
      turnId: turn.id,
      path: `${route.chatRoot}/${chatId}`,
      temporary: route.temporary,
      listed: !route.temporary && route.kind !== 'task',
      replaces,
      regenerate,
      branchId,
    }).catch(() => null);
    accepted = request;
    const response = await request;
    if (!response?.ok) {
      const error = response?.status === 429 ? 'limit' : 'sendFailed';
      store.set({ turns: before, busy: false, looksBusy: false, error });
      return false;
    }
    store.set({ saved: true });
    address.accepted();
    void follow(turn.id);
    host.setChats(await response.json());
    return true;
  }

  return {
    chatId,
    store,
    send,
    async load(lagMs: number) {
      const source = known ?? route.provisionalId;
      if (!source) return;
      loading = Promise.all([fetchTurns(source), sleep(lagMs)]).then(([turns]) => {
        if (!known && turns.length > 0) branchId = source;
        showTurns(turns);
      });
      await loading;
      loading = null;
    },
    async stop() {
      await accepted;
      await post(`stop?chat=${chatId}&turn=${store.get().turns.at(-1)?.id}`);
    },
    /** Copies the turns up to `position` for a new chat, and returns the provisional path that shows them. */
    async branchOff(position: number) {
      const id = crypto.randomUUID();
      await post(`branch-off?chat=${store.get().saved ? chatId : branchId}`, {
        branchId: id,
        count: position + 1,
      });
      return `${route.chatRoot}/${PROVISIONAL_TAGS[route.layout]}${id}`;
    },
    async chooseBranch(position: number, branch: number) {
      showTurns(await (await post(`branch?chat=${chatId}`, { position, branch })).json());
    },
  };
}
