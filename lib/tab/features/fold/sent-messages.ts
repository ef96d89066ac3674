import { headOf } from '@/lib/protocol/message-hash';
import { splitMessage } from '@/lib/protocol/prefix';

/** The latest messages that went from this page with a prefix. They supply what a bubble has cut or drawn as Markdown. */
export interface SentMessages {
  add(message: string): void;
  /** The last message of this visit. */
  newest(): string | undefined;
  /** The message of this visit that a cut bubble is the start of. */
  findByHead(bubble: string): string | undefined;
  /** The message that a whole bubble shows. */
  findWhole(bubble: string): string | undefined;
  beginVisit(): void;
}

const MOST_REMEMBERED = 20;

/** Without what drawing as Markdown changes. Other signs stay, so that `a + b` is not taken for an edit of it, `a - b`. */
const withoutMarkdown = (message: string): string =>
  splitMessage(message).words.replace(/^\s*[-+*]\s|[\s*_~`\\#>|]/gm, '');

export function rememberSent(): SentMessages {
  let all: string[] = [];
  let inVisit: string[] = [];
  const adding = (list: string[], message: string): string[] =>
    [...list.filter((earlier) => earlier !== message), message].slice(-MOST_REMEMBERED);
  const withHead = (list: string[], bubble: string): string[] =>
    list.filter((message) => headOf(message) === headOf(bubble));
  return {
    add(message) {
      all = adding(all, message);
      inVisit = adding(inVisit, message);
    },
    newest: () => inVisit.at(-1),
    findByHead: (bubble) => withHead(inVisit, bubble).at(-1),
    findWhole: (bubble) =>
      withHead(all, bubble).findLast((message) => withoutMarkdown(message) === withoutMarkdown(bubble)),
    beginVisit() {
      inVisit = [];
    },
  };
}
