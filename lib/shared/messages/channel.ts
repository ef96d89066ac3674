import * as v from 'valibot';
import { type Browser, browser } from 'wxt/browser';
import { SITE_MATCHES } from '@/lib/sites/matches';
import { reasonOf } from '../reason';

/** `page`: our script in a chat tab. `extension`: the worker or one of our own pages. */
export type Origin = 'page' | 'extension';
export type Sender = Browser.runtime.MessageSender;

export interface Message<Payload, Reply> {
  type: string;
  from: Origin[];
  payload: v.GenericSchema<Payload>;
  /** Never set: it carries the reply's type. */
  reply?: Reply;
}

type Outcome = { value: unknown } | { error: string };
type Respond = (outcome: Outcome) => void;

/** Declares a message. Marked pure so that each script bundles only the messages it uses. */
/* @__NO_SIDE_EFFECTS__ */
export function defineMessage<Payload, Reply = void>(
  type: string,
  from: Origin[],
  payload: v.GenericSchema<Payload>,
): Message<Payload, Reply> {
  return { type, from, payload };
}

function originOf({ id, url = '', tab }: Sender): Origin | undefined {
  if (id !== browser.runtime.id) return undefined;
  if (url.startsWith(browser.runtime.getURL('/')) || (!tab && !url)) return 'extension';
  return tab && SITE_MATCHES.some((match) => url.startsWith(match.slice(0, -1))) ? 'page' : undefined;
}

function unwrap<Reply>(type: string, outcome: Outcome | undefined): Reply {
  if (!outcome) throw new Error(`Nothing answered ${type}`);
  if ('error' in outcome) throw new Error(outcome.error);
  return outcome.value as Reply;
}

/** To the worker and our open pages. Rejects with the handler's error, or when nothing handles it. */
export async function send<Payload, Reply>(
  { type }: Message<Payload, Reply>,
  payload: Payload,
): Promise<Reply> {
  return unwrap(type, await browser.runtime.sendMessage({ type, payload }));
}

export async function sendToTab<Payload, Reply>(
  tabId: number,
  { type }: Message<Payload, Reply>,
  payload: Payload,
): Promise<Reply> {
  return unwrap(type, await browser.tabs.sendMessage(tabId, { type, payload }, { frameId: 0 }));
}

/** Answers one message, once its sender and payload have been checked. Returns the way to stop. */
export function handle<Payload, Reply>(
  message: Message<Payload, Reply>,
  handler: (payload: Payload, sender: Sender) => Reply | Promise<Reply>,
): () => void {
  const answer = async (payload: unknown, sender: Sender): Promise<Outcome> => {
    const origin = originOf(sender);
    if (!origin || !message.from.includes(origin))
      return { error: `${message.type} is not allowed from there` };
    if (!v.is(message.payload, payload)) return { error: `${message.type} has a malformed payload` };
    try {
      return { value: await handler(payload, sender) };
    } catch (error) {
      return { error: reasonOf(error) };
    }
  };
  // Not async: a listener that returns a promise answers every message, its own or not.
  function listener(incoming: { type?: unknown; payload?: unknown } | null, sender: Sender, reply: Respond) {
    if (incoming?.type !== message.type) return undefined;
    void answer(incoming.payload, sender).then(reply);
    return true;
  }
  browser.runtime.onMessage.addListener(listener);
  return () => browser.runtime.onMessage.removeListener(listener);
}
