import { setTimeout as sleep } from 'node:timers/promises';
import type { Site } from '../layouts.ts';
import type { Switches } from '../switches.ts';
import type { Question, Reply, SendRequest } from '../wire.ts';
import { answer } from './assistant.ts';
import { createChats } from './chats.ts';
import { createReplies, type ScriptedReply } from './replies.ts';

export interface ReceivedMessage extends Question {
  site: Site;
  /** The chat's real id, also while the address bar shows a provisional one or none. */
  chatId: string;
  temporary: boolean;
  /** The site refused it, so it is not in the chat. */
  failed: boolean;
  edited: boolean;
}

export type Backend = ReturnType<typeof createBackend>;

export function createBackend() {
  const chats = createChats();
  const replies = createReplies();
  const received: ReceivedMessage[] = [];
  const draftUploads: string[] = [];
  const scripts: ScriptedReply[] = [];
  const waiters = new Set<() => void>();

  /** Returns the HTTP status for the send. */
  async function accept(site: Site, request: SendRequest, switches: Switches): Promise<number> {
    const { chatId, temporary, replaces, text, pills, attachments } = request;
    const question = { text, pills, attachments };
    const script = scripts.shift() ?? {};
    const failed = script.error === 'send' || script.error === 'rate-limit';
    if (!request.regenerate) {
      received.push({ site, chatId, ...question, temporary, failed, edited: replaces !== undefined });
      for (const check of waiters) check();
    }
    if (failed) {
      await sleep(script.thinkMs ?? 30);
      return script.error === 'send' ? 500 : 429;
    }

    if (!chats.has(chatId)) {
      chats.create({ id: chatId, site, path: request.path, listed: request.listed });
      if (request.branchId) chats.copy(request.branchId, chatId);
    }
    const reply: Reply = { text: '', state: 'thinking' };
    chats.add(chatId, request.turnId, question, reply, replaces);
    const replyText = script.text ?? answer(chats.turns(chatId).map((turn) => turn.question?.text ?? ''));
    void replies.write(reply, script.image ? '' : replyText, script, switches.finishFlicker);
    return 200;
  }

  function waitForMessages(count: number, timeoutMs = 15_000): Promise<ReceivedMessage[]> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        waiters.delete(check);
        reject(new Error(`The practice sites received ${received.length} of ${count} messages`));
      }, timeoutMs);
      function check() {
        if (received.length < count) return;
        clearTimeout(timer);
        waiters.delete(check);
        resolve([...received]);
      }
      waiters.add(check);
      check();
    });
  }

  return {
    chats,
    replies,
    received,
    draftUploads,
    accept,
    waitForMessages,
    queueReply(reply: string | ScriptedReply) {
      scripts.push(typeof reply === 'string' ? { text: reply } : reply);
    },
    reset() {
      replies.stopAll();
      chats.clear();
      for (const list of [received, draftUploads, scripts]) list.length = 0;
    },
  };
}
