import { type AskedFor, wasEverReporting } from '@/lib/protocol/ceremony/asked-for';
import { disputedClaims } from '@/lib/protocol/reply-check/drift';
import type { Turn } from '@/lib/protocol/reply-check/turns';
import { guarded } from '@/lib/shared/faults';
import { findMountedReplies, type MountedReply, textOf } from '@/lib/sites/exchanges';
import { findTranscript, isStreaming, type Transcript } from '@/lib/sites/transcript';
import { isHydrated, onMount } from '@/lib/tab/chat/on-mount';
import { readAskedFor } from '@/lib/tab/chat/reply-ceremony';
import { listen, onEnd } from '@/lib/tab/lifetime';
import type { Copier } from '../copy/copy-messages';
import type { FoldNeeds } from '../needs';
import { createFoldedReply, type FoldedReply } from './folded-reply';
import { createStreamWatch, type StreamState } from './follow-stream';
import { findAnchor, keepStill } from './keep-still';

/** A reply as it was last read. */
interface Seen {
  folded?: FoldedReply;
  /** Its text and what else the decision rested on. Absent while it streams. */
  grounds?: string;
}

/** A quick test that most replies fail: boot lines, or a report's name or sections in any language. */
const MAY_HOLD_CEREMONY = /ACK|Ack|[Rr]eport|REPORT|Adherence|D[.):、．].*E[.):、．]/s;

/** Folds the boot lines and the report of each reply, as it streams and whenever it mounts. */
export function foldReplies(tab: FoldNeeds, copier: Copier): { showChecks(turns: Turn[]): void } {
  const { site, chat, view, preferences } = tab;
  const seen = new Map<HTMLElement, Seen>();
  const disputed = new Set<string | undefined>();
  const stream = createStreamWatch(tab, foldStreaming);
  /** A reply has been seen to begin, and not yet to finish. The site's own signs of the end can flicker. */
  let isWriting = false;
  /** The first part of that reply. */
  let streaming: HTMLElement | undefined;
  let lastFinished: string | undefined;
  let lastAsked: { key: unknown[]; asked?: AskedFor } | undefined;
  let lastRead: { text: string; asked: AskedFor; state: StreamState } | undefined;

  function forget(part: HTMLElement): void {
    seen.get(part)?.folded?.undo();
    seen.delete(part);
  }

  function forgetAll(): void {
    stream.stop();
    const parts = [...seen.keys()];
    keepStill(findAnchor(parts, []), () => parts.forEach(forget));
  }

  function foldedOf(parts: HTMLElement[], transcript: Transcript, grounds?: string): FoldedReply {
    const [first, ...later] = parts as [HTMLElement];
    later.forEach(forget);
    const { layout } = transcript;
    const allParts = (): Element[] => findMountedReplies(transcript).flatMap((reply) => reply.parts);
    const folded =
      seen.get(first)?.folded ??
      createFoldedReply({ site, layout, copier, disputed, allParts, onChange: look });
    seen.set(first, { folded, grounds });
    return folded;
  }

  function foldStreaming({ question, parts }: MountedReply, transcript: Transcript): StreamState | undefined {
    // The first message is too long to read in every frame.
    const key = [question, question?.textContent.length, chat.get()?.record];
    if (!lastAsked || key.some((part, index) => part !== lastAsked?.key[index]))
      lastAsked = { key, asked: readAskedFor(tab, question, transcript.layout) };
    const { asked } = lastAsked;
    streaming = parts[0];
    if (!asked) return undefined;
    if (!streaming) return { isOpenEnded: true, expectsReport: false, isIntact: () => true };
    // The page is looked at several times between a reply's last word and the sign that it has finished.
    const text = textOf(parts);
    if (
      lastRead?.text !== text ||
      lastRead.asked !== asked ||
      !seen.has(streaming) ||
      !lastRead.state.isIntact()
    )
      lastRead = { text, asked, state: foldedOf(parts, transcript).update(parts, asked, true) };
    return lastRead.state;
  }

  function foldFinished(
    { question, parts }: MountedReply,
    transcript: Transcript,
    isReporting: boolean,
  ): void {
    const first = parts[0] as HTMLElement;
    const text = textOf(parts);
    const grounds = `${question?.textContent.length} ${isReporting} ${text}`;
    const { folded, grounds: before } = seen.get(first) ?? {};
    if (grounds === before && folded?.isIntact() !== false) folded?.lookForSiteCopy();
    else if (folded || MAY_HOLD_CEREMONY.test(text))
      foldedOf(parts, transcript, grounds).update(
        parts,
        readAskedFor(tab, question, transcript.layout),
        false,
      );
    else seen.set(first, { grounds });
  }

  /** Undefined while nothing may be folded. */
  function findFoldable(): Transcript | undefined {
    const { power, settings, isLoaded } = preferences.get();
    const isWanted = power === 'on' && settings.foldReplies;
    if (!isWanted) forgetAll();
    return isWanted && isLoaded && chat.get() && isHydrated(tab) ? findTranscript(site) : undefined;
  }

  function followStream(transcript: Transcript | undefined): void {
    if (isWriting && transcript) stream.follow(transcript);
    else {
      stream.stop();
      streaming = lastRead = undefined;
    }
  }

  function foldAll(): void {
    for (const part of seen.keys()) if (!part.isConnected) forget(part);
    const transcript = findFoldable();
    const record = chat.get()?.record;
    if (!transcript || !record) return;
    const replies = findMountedReplies(transcript);
    // A page can load during a reply with no Stop button that we recognise, so the site's streaming mark
    // counts too. It does not count on the reply that has just finished, where the site can leave it behind.
    isWriting ||= textOf(replies.at(-1)?.parts ?? []) !== lastFinished && isStreaming(transcript);
    followStream(transcript);
    const isReporting = wasEverReporting(record);
    for (const reply of replies)
      if (reply.parts[0] !== streaming) foldFinished(reply, transcript, isReporting);
  }

  function look(): void {
    if (tab.isAlive()) guarded(foldAll);
  }

  view.subscribe(({ isReplying }) => {
    isWriting ||= isReplying;
    if (isReplying && !stream.catchUp()) followStream(findFoldable());
  });
  chat.onVisit(() => {
    isWriting = false;
    followStream(undefined);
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
    if (isReporting && !wasReporting) queueMicrotask(look);
    wasReporting = isReporting;
  });
  copier.takeSiteCopy((button) => {
    for (const { folded } of seen.values()) {
      const parts = folded?.copiedBy(button);
      if (parts) return { parts };
    }
    return undefined;
  });
  // Both sites move a Space from elsewhere into their composer.
  listen(tab, 'keydown', (event) => {
    if (
      /^sis-(?:ceremony|fold)$/.test((event.target as Element).localName) &&
      /^(?: |Enter)$/.test(event.key)
    )
      event.stopImmediatePropagation();
  });
  onEnd(tab, forgetAll);

  return {
    showChecks(turns) {
      disputed.clear();
      for (const { review, replyHash } of turns)
        if (review && disputedClaims(review).size > 0) disputed.add(replyHash);
      for (const { folded } of seen.values()) folded?.relabel();
    },
  };
}
