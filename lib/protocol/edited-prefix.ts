import { applyMessage, type ChatRecord } from './chat-state';
import { hashMessage } from './message-hash';
import { planPrefix, type Setup } from './plan';
import { type Prefix, splitMessage } from './prefix';
import { topicOf } from './topic';

/**
 * The prefix for `words` in place of the `original` message: the one that it had, with a fresh topic. If the new words
 * need rules that the chat had not been given by then, such as a mode's after a lean boot, those go with it.
 */
export function prefixForEdit(original: string, words: string, record: ChatRecord, setup: Setup): Prefix {
  const { prefix } = splitMessage(original);
  const hash = hashMessage(original);
  const sent = record.trail.findLast((entry) => entry.hash === hash)?.before ?? record.sent;
  const then = applyMessage({ ...record, intent: 'boot', sent, pending: {} }, original, setup.vocabulary);
  const due = planPrefix(then, words, setup);
  const { module, modeRules, mode } = due.protocol === undefined ? due : ({} as Prefix);
  return {
    ...prefix,
    ...(prefix.protocol !== undefined && { topic: topicOf(words) }),
    ...(module && { module: prefix.module ? `${prefix.module}\n${module}` : module }),
    ...(modeRules && { modeRules, mode }),
  };
}
