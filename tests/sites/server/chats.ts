import { randomUUID } from 'node:crypto';
import type { Site } from '../layouts.ts';
import type { ChatLink, Question, Reply, Turn } from '../wire.ts';

export interface SeedMessage {
  role: 'user' | 'assistant';
  text: string;
  /** A user message's file names. */
  attachments?: string[];
  /** An assistant's picture; give it no text. */
  image?: boolean;
}

/** A point in a chat with the turns that may follow it: an edit adds one beside the original. */
interface Fork {
  next: StoredTurn[];
  chosen: number;
}

interface StoredTurn extends Fork {
  id: string;
  question: Question | null;
  reply: Reply | null;
}

interface ChatInfo {
  id: string;
  site: Site;
  path: string;
  listed: boolean;
}

function chosenTurns(root: Fork): StoredTurn[] {
  const turns: StoredTurn[] = [];
  for (let turn = root.next[root.chosen]; turn; turn = turn.next[turn.chosen]) turns.push(turn);
  return turns;
}

function grow(fork: Fork, id: string, question: Question | null, reply: Reply | null): StoredTurn {
  const turn = { id, question, reply, next: [], chosen: 0 };
  fork.chosen = fork.next.push(turn) - 1;
  return turn;
}

/** A chat is named after the opening of its first message, whatever that holds. */
function titleFor(question: Question | null | undefined): string {
  const opening = question?.text.trim().split('\n', 1)[0] || question?.attachments[0] || 'Untitled';
  return [...opening].slice(0, 60).join('');
}

export function createChats() {
  const chats = new Map<string, ChatInfo & Fork>();

  function find(id: string) {
    const chat = chats.get(id);
    if (!chat) throw new Error(`There is no practice chat ${id}`);
    return chat;
  }

  /** The fork before the turn at `position`, or the one at the chat's end. */
  function forkAt(id: string, position?: number): Fork {
    return chosenTurns(find(id)).slice(0, position).at(-1) ?? find(id);
  }

  return {
    has: (id: string) => chats.has(id),
    create: (info: ChatInfo) => void chats.set(info.id, { ...info, next: [], chosen: 0 }),
    clear: () => chats.clear(),

    links: (site: Site): ChatLink[] =>
      [...chats.values()]
        .filter((chat) => chat.site === site && chat.listed)
        .map((chat) => ({ path: chat.path, title: titleFor(chat.next[0]?.question) }))
        .reverse(),

    turns: (id: string): Turn[] =>
      chosenTurns(find(id)).map((turn, position, turns) => {
        const fork = turns[position - 1] ?? find(id);
        const { question, reply } = turn;
        return { id: turn.id, question, reply, branch: fork.chosen, branches: fork.next.length };
      }),

    add(id: string, turnId: string, question: Question, reply: Reply, replaces?: number) {
      grow(forkAt(id, replaces), turnId, question, reply);
    },

    /** Puts the first `count` turns of one chat, or all of them, at the end of another. */
    copy(fromId: string, toId: string, count?: number) {
      for (const { id, question, reply } of chosenTurns(find(fromId)).slice(0, count)) {
        grow(forkAt(toId), id, question, reply);
      }
    },

    choose(id: string, position: number, branch: number) {
      forkAt(id, position).chosen = branch;
    },

    append(id: string, messages: SeedMessage[]) {
      let last = chosenTurns(find(id)).at(-1);
      for (const { role, text, attachments = [], image } of messages) {
        const fork = last ?? find(id);
        if (role === 'user') last = grow(fork, randomUUID(), { text, pills: [], attachments }, null);
        else if (last && !last.reply) last.reply = { text, image, state: 'done' };
        else last = grow(fork, randomUUID(), null, { text, image, state: 'done' });
      }
    },
  };
}
