import { splitMessage } from '@/lib/protocol/prefix';
import { sleep } from '@/lib/shared/wait';
import type { Context } from '../context';
import { readDraft } from '../draft/draft';
import type { Lifetime } from '../lifetime';
import { judge, lettersOf, type Outcome } from './outcome';

export interface Watch {
  /** The draft at the gesture, with whatever another extension added before it went. */
  message: string;
  hasUserActed: boolean;
  /** Looks until there is an outcome. `patience` is asked each time. */
  outcome(patience: () => number): Promise<Outcome>;
  /** A later gesture takes over. What has been seen so far still counts. */
  end(): void;
}

const LOOK_MS = 20;
const ECHO_LETTERS = 30;

/** Starts noting the site's signs. Call it just before the gesture reaches the site. */
export function beginWatch(tab: Context, visit: Lifetime, message: string, isKey: boolean): Watch {
  const { site, chat } = tab;
  const atStart = tab.findComposer();
  // On a redesigned page a send may be noticed only once its draft has gone.
  const isLate = message !== '' && atStart !== undefined && readDraft(atStart.editor, site) === '';
  const wasReplying = !isLate && atStart?.showsStop();
  const route = chat.get()?.route;
  const drawn = new Set<Node>(isLate ? [document.body] : []);
  let hasStopShown = false;
  let last: Outcome | undefined;

  const observer = new MutationObserver((changes) => {
    for (const { target, addedNodes, type } of changes) {
      // What has left the page since may have been part of the draft.
      if (!target.isConnected || atStart?.editor.contains(target)) continue;
      for (const node of type === 'childList' ? addedNodes : [target]) drawn.add(node);
    }
    // The Stop of a send that fails can come and go between two looks.
    if (!wasReplying) hasStopShown ||= Boolean(tab.findComposer()?.showsStop());
  });
  observer.observe(document, { childList: true, characterData: true, subtree: true });

  function isEchoed(editor: HTMLElement | undefined, isSiteBusy: boolean): boolean {
    // The site may have cut the message, or sent the words alone.
    const heads = [message, splitMessage(message).words].map((text) =>
      lettersOf(text.slice(0, 500)).slice(0, ECHO_LETTERS),
    );
    return [...drawn].some((node) => {
      // A composer that is drawn again brings its draft with it.
      if (editor?.textContent && (node.contains(editor) || editor.contains(node))) return false;
      const text = lettersOf(node.textContent ?? '');
      // A few letters would be found in any text, so they need a second sign.
      return heads.some((head) =>
        head.length > 7 || isSiteBusy ? text.includes(head) : head && text === head,
      );
    });
  }

  function look(isOverdue: boolean): Outcome | undefined {
    const composer = tab.findComposer();
    if (!visit.isAlive()) return 'left';
    const draft = composer && readDraft(composer.editor, site);
    const now = chat.get()?.route;
    const hasMoved = route?.kind !== 'chat' && (now?.kind !== route?.kind || now?.id !== route?.id);
    hasStopShown ||= !wasReplying && Boolean(composer?.showsStop());
    const isSiteBusy = hasStopShown || hasMoved;
    const { hasUserActed } = watch;
    const outcome = judge({
      message: watch.message,
      draft,
      isKey,
      isSiteBusy,
      isEchoed: (draft !== message || isOverdue) && isEchoed(composer?.editor, isSiteBusy),
      hasUserActed,
      isOverdue,
    });
    if (!outcome && !hasUserActed && !isSiteBusy && message && draft?.startsWith(message))
      watch.message = draft;
    return outcome;
  }

  const watch: Watch = {
    message,
    hasUserActed: false,
    end() {
      last ??= drawn.size > 0 && look(false) === 'sent' ? 'sent' : 'left';
    },
    async outcome(patience) {
      const startedAt = performance.now();
      try {
        for (let pause = 0; !last; pause = LOOK_MS) {
          await sleep(pause);
          last ??= look(performance.now() - startedAt > patience());
        }
        return last;
      } finally {
        observer.disconnect();
      }
    },
  };
  return watch;
}
