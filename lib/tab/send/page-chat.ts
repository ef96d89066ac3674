import {
  applyMessage,
  leaveIfUnbooted,
  undoUnanswered,
  withAllAnswered,
  withInstructions,
} from '@/lib/protocol/chat-state';
import { hashMessage } from '@/lib/protocol/message-hash';
import { planPrefix } from '@/lib/protocol/plan';
import { formatPrefix, hasMarker, PREFIX_GAP, splitMessage } from '@/lib/protocol/prefix';
import type { TranscriptWatch } from '../chat/follow-transcript';
import type { Context } from '../context';
import { isSameText } from '../draft/draft';
import { noteWritten, opensWithTypedLines, wordsOf } from '../draft/split-draft';
import { nextChange } from './next-change';
import type { DraftPlan, SendChat } from './parts';

type PlanNeeds = Pick<Context, 'chat' | 'preferences' | 'site'>;

export function isLoaded({ chat, preferences }: PlanNeeds): boolean {
  return preferences.get().isLoaded && (chat.get()?.isLoaded ?? false);
}

/** What belongs in front of `words` now, with its blank line; empty when nothing does. */
export function dueText({ chat, preferences, site }: PlanNeeds, words: string): string {
  const { setup, power, isLoaded: hasSettings } = preferences.get();
  const record = chat.get()?.record;
  if (!record || !hasSettings || power !== 'on' || site.ownCommand?.test(words)) return '';
  const prefix = formatPrefix(planPrefix(record, words, setup));
  return prefix && prefix + PREFIX_GAP;
}

export function planDraft(tab: PlanNeeds, draft: string): DraftPlan {
  const whole = splitMessage(draft);
  const front = draft.slice(0, whole.wordsStart);
  // After a reload the draft may already start with the prefix that is due. Keep it, rather than adding a second.
  if (hasMarker(whole.prefix) && isSameText(front, dueText(tab, whole.words)))
    noteWritten(front, whole.words);
  const words = wordsOf(tab, draft);
  return { present: draft.slice(0, draft.length - words.length), words, due: dueText(tab, words) };
}

/** The chat that the tab shows, as a send needs it. */
export function pageChat(tab: Context, transcript: TranscriptWatch): SendChat {
  const { chat, preferences } = tab;
  return {
    isLoaded: () => isLoaded(tab),
    plan: (draft) => planDraft(tab, draft),
    expectId: chat.expectId,
    markAnswered: () => void chat.update(withAllAnswered),
    record(message) {
      const { power, setup } = preferences.get();
      const isTyped = opensWithTypedLines(tab, message);
      void chat.update((record) => {
        const before = power === 'on' ? withInstructions(record, setup.boot) : record;
        const next = applyMessage(before, message, setup.vocabulary, isTyped);
        return leaveIfUnbooted(record, next, power === 'on', setup.boot);
      });
      return Boolean(chat.get()?.record.trail.length);
    },
    undo(text) {
      void chat.update((record) => {
        const last = record.trail.at(-1);
        const { cycle, protocol } = splitMessage(text).prefix;
        // The words may have been edited since they came back, but each cycle goes with one message only, as do the rules.
        const hasItsCycle = cycle === record.sent.cycle && cycle !== last?.before.cycle;
        const hasItsRules = protocol !== undefined && record.sent.hasRules && !last?.before.hasRules;
        return hasItsCycle || hasItsRules || last?.hash === hashMessage(text)
          ? undoUnanswered(record)
          : record;
      });
    },
    isAnswered(message) {
      transcript.refresh();
      const hash = hashMessage(message);
      const entry = chat.get()?.record.trail.findLast((each) => each.hash === hash);
      return entry !== undefined && !entry.unanswered;
    },
    nextChange: (visit) => nextChange(tab, visit),
  };
}
