import { wasEverReporting } from '@/lib/protocol/ceremony/asked-for';
import { guarded } from '@/lib/shared/faults';
import { findMountedReplies, type MountedReply, textOf } from '@/lib/sites/exchanges';
import { findTranscript, isStreaming, showsNewest, type Transcript } from '@/lib/sites/transcript';
import { isHydrated, onMount } from '@/lib/tab/chat/on-mount';
import { findPageCeremony, type PageCeremony } from '@/lib/tab/chat/reply-ceremony';
import { listen, onEnd } from '@/lib/tab/lifetime';
import type { FoldNeeds } from '../needs';
import { type CeremonyFold, foldCeremony } from './fold-ceremony';
import { findAnchor, keepStill } from './keep-still';

/** A reply as it was last read. */
interface Seen {
  text: string;
  /** What the decision rested on besides. A reply with nothing folded is read again when this changes. */
  grounds: string;
  folds: CeremonyFold[];
}

/** A quick test that most replies fail: boot lines, or a report's name or sections in any language. */
const MAY_HOLD_CEREMONY = /ACK|[Rr]eport|REPORT|Adherence|D[.):、．].*E[.):、．]/s;

/** Folds the boot lines and the report of each finished reply, whenever it mounts. */
export function foldReplies(tab: FoldNeeds): void {
  const { site, chat, view, preferences } = tab;
  const seen = new Map<HTMLElement, Seen>();
  /** A reply has been seen to begin, and not yet to finish. */
  let isWriting = false;
  let lastFinished: string | undefined;

  function forget(part: HTMLElement): void {
    for (const { undo } of seen.get(part)?.folds ?? []) undo();
    seen.delete(part);
  }

  function forgetAll(): void {
    const parts = [...seen.keys()];
    keepStill(findAnchor(parts, []), () => parts.forEach(forget));
  }

  async function fold(reply: MountedReply, entry: Seen, { layout }: Transcript): Promise<void> {
    const { parts } = reply;
    // Without the worker the reply stays as the site drew it.
    const found = await findPageCeremony(tab, reply, layout).catch((): PageCeremony[] => []);
    const leaving = found.flatMap(({ elements }) => elements);
    const isCurrent = seen.get(parts[0] as HTMLElement) === entry && textOf(parts) === entry.text;
    if (found.length === 0 || !isCurrent || !tab.isAlive()) return;
    guarded(() =>
      keepStill(findAnchor([...parts, ...seen.keys()], leaving), () => {
        entry.folds = found.map(foldCeremony);
      }),
    );
  }

  function foldAll(): void {
    const { power, settings, isLoaded } = preferences.get();
    const record = chat.get()?.record;
    if (power !== 'on' || !settings.foldReplies) {
      forgetAll();
      return;
    }
    for (const part of seen.keys()) if (!part.isConnected) forget(part);
    if (!isLoaded || !record || !isHydrated(tab)) return;
    const transcript = findTranscript(site);
    if (!transcript) return;
    const replies = findMountedReplies(transcript);
    const isReporting = wasEverReporting(record);
    for (const reply of replies) {
      const first = reply.parts[0] as HTMLElement;
      const text = textOf(reply.parts);
      const grounds = `${reply.question?.textContent.length} ${isReporting}`;
      const known = seen.get(first);
      const holds = known?.folds[0]
        ? known.folds.every(({ label }) => label.isConnected)
        : known?.grounds === grounds;
      if (known?.text === text && holds) continue;
      reply.parts.forEach(forget);
      const isMarked = (): boolean => isWriting || isStreaming(transcript);
      if (
        reply === replies.at(-1) &&
        text !== lastFinished &&
        isMarked() &&
        (view.get().isReplying || showsNewest(transcript))
      )
        continue;
      const entry: Seen = { text, grounds, folds: [] };
      seen.set(first, entry);
      if (MAY_HOLD_CEREMONY.test(text)) void fold(reply, entry, transcript);
    }
  }

  view.subscribe(({ isReplying }) => {
    isWriting ||= isReplying;
  });
  chat.onVisit(() => {
    isWriting = false;
  });
  tab.transcript.finished.subscribe((finished) => {
    isWriting = false;
    lastFinished = textOf(finished?.run.at(-1)?.replyParts ?? []);
    foldAll();
  });
  onMount(tab, 1, foldAll);
  preferences.subscribe(foldAll);
  // The record may load, or be corrected, with no change to the page.
  let wasReporting = false;
  chat.subscribe((current) => {
    const isReporting = current !== undefined && wasEverReporting(current.record);
    if (isReporting && !wasReporting) queueMicrotask(() => guarded(foldAll));
    wasReporting = isReporting;
  });
  // Both sites move a Space from elsewhere into their composer.
  listen(tab, 'keydown', (event) => {
    if ((event.target as Element).localName === 'sis-ceremony' && /^(?: |Enter)$/.test(event.key))
      event.stopImmediatePropagation();
  });
  onEnd(tab, forgetAll);
}
