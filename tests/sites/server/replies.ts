import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { isInProgress, type Reply } from '../wire.ts';

export interface ScriptedReply {
  /** Markdown; without it the scripted assistant answers. */
  text?: string;
  /** `send` and `rate-limit` refuse the message; `reply` accepts it and breaks off halfway. */
  error?: 'send' | 'reply' | 'rate-limit';
  /** A picture and no text. `hold` keeps it from appearing. */
  image?: boolean;
  /** The wait before the first text, or before a refusal. */
  thinkMs?: number;
  chunkMs?: number;
  chunkSize?: number;
  /** Stops halfway through the text until `release()`. */
  hold?: boolean;
}

const LULL_MS = 400;

/** Writes replies bit by bit on the server, so that they go on through a reload or a closed tab. */
export function createReplies() {
  const changes = new EventEmitter<{ change: [Reply] }>().setMaxListeners(0);
  const running = new Set<Reply>();
  let gate = Promise.withResolvers<void>();

  function update(reply: Reply, change: Partial<Reply>) {
    if (!isInProgress(reply)) return;
    Object.assign(reply, change);
    if (!isInProgress(reply)) running.delete(reply);
    changes.emit('change', reply);
  }

  const pause = (ms: number) => sleep(ms, undefined, { ref: false });
  const stop = (reply: Reply) => update(reply, { state: 'cancelled', lull: false });

  function release() {
    gate.resolve();
    gate = Promise.withResolvers();
  }

  async function write(reply: Reply, text: string, script: ScriptedReply, flicker: boolean) {
    const { thinkMs = 30, chunkMs = 20, chunkSize = Math.ceil(text.length / 6) } = script;
    // Taken now, so that a release() before the halfway point still counts.
    const released = gate.promise;
    const writeUpTo = async (end: number) => {
      while (isInProgress(reply) && reply.text.length < end) {
        const length = Math.min(end, reply.text.length + Math.max(1, chunkSize));
        update(reply, { state: 'streaming', text: text.slice(0, length) });
        await pause(chunkMs);
      }
    };

    running.add(reply);
    await pause(thinkMs);
    await writeUpTo(Math.ceil(text.length / 2));
    if (flicker) {
      update(reply, { lull: true });
      await pause(LULL_MS);
      update(reply, { lull: false });
    }
    if (script.hold) await released;
    if (script.error === 'reply') return update(reply, { state: 'failed' });
    await writeUpTo(text.length);
    update(reply, { state: 'done', image: script.image });
  }

  return {
    changes,
    write,
    stop,
    release,
    stopAll() {
      running.forEach(stop);
      release();
    },
  };
}
