import type { AskedFor } from '@/lib/protocol/ceremony/asked-for';
import { hashMessage } from '@/lib/protocol/message-hash';
import { readBlocks } from '@/lib/sites/reply-blocks';
import { readReply } from '@/lib/sites/transcript';
import type { Site, TranscriptLayout } from '@/lib/sites/types';
import { findCeremonyAmong, type PageCeremony } from '@/lib/tab/chat/reply-ceremony';
import { noteWorking } from '@/lib/tab/seen-working';
import type { Copier } from '../copy/copy-messages';
import { replaceHeading } from '../replace-heading';
import { type CeremonyFold, createCeremonyFold } from './fold-ceremony';
import type { StreamState } from './follow-stream';
import { findAnchor, keepStill } from './keep-still';
import { titleOf } from './label-text';

/** The folds of one reply. */
export interface FoldedReply {
  /** Reads the reply, and folds it as it is now. Returns what to watch for while it streams. */
  update(parts: HTMLElement[], asked: AskedFor | undefined, isStreaming: boolean): StreamState;
  /** Draws the labels again, after our check of the reply. */
  relabel(): void;
  /** The site may draw the reply's toolbar late. */
  lookForSiteCopy(): void;
  isIntact(): boolean;
  /** The reply's parts, if `button` is the site's Copy for it and a fold is closed. */
  copiedBy(button: Element): HTMLElement[] | undefined;
  undo(): void;
}

export interface ReplyNeeds {
  site: Site;
  layout: TranscriptLayout;
  copier: Copier;
  /** The hashes of the replies whose report our check disagrees with. */
  disputed: Set<string | undefined>;
  /** The parts of every reply in the page, among which the user may be reading. */
  allParts(): Element[];
  /** The text of a hidden block has changed. */
  onChange(): void;
}

export function createFoldedReply({
  site,
  layout,
  copier,
  disputed,
  allParts,
  onChange,
}: ReplyNeeds): FoldedReply {
  const folds = new Map<string, CeremonyFold>();
  const siteCopy = layout.copyReply ?? layout.copy ?? ':not(*)';
  // The sites reuse nodes for other text, which must not stay hidden until our next look.
  const changes = new MutationObserver(onChange);
  let parts: HTMLElement[] = [];
  let found: PageCeremony[] = [];
  let isFinished = false;
  let hash: string | undefined;
  let drawn = '';
  let hasSiteCopy = false;
  let heading = { whole: '', shown: '', undo: (): void => {} };

  const turns = (): Element[] => parts.map((part) => part.closest(layout.turn) ?? part);
  const isClosed = (): boolean => [...folds.values()].some((fold) => !fold.isOpen());

  function drawHeading(): void {
    heading.undo();
    const isWanted = isClosed() && parts[0];
    heading.undo = isWanted ? replaceHeading(isWanted, heading.whole, heading.shown, site) : () => {};
  }

  function draw(titles: string[]): void {
    for (const [kind, fold] of folds) {
      if (found.some(({ ceremony }) => ceremony.kind === kind)) continue;
      fold.undo();
      folds.delete(kind);
    }
    for (const [index, each] of found.entries()) {
      const { kind } = each.ceremony;
      const fold = folds.get(kind) ?? createCeremonyFold(kind, drawHeading, () => copier.copy({ parts }));
      folds.set(kind, fold);
      fold.show(each, titles[index] ?? '');
    }
  }

  function isDisputed(): boolean {
    if (!isFinished || disputed.size === 0) return false;
    hash ??= hashMessage(readReply(parts, site));
    return disputed.has(hash);
  }

  const isIntact = (): boolean => [...folds.values()].every((fold) => fold.isIntact());

  function relabel(): void {
    const titles = found.map(({ ceremony }) => titleOf(ceremony, ceremony.kind === 'report' && isDisputed()));
    const next = JSON.stringify(found.map(({ ceremony: { start, end, notes } }) => [start, end, notes]));
    // A streaming block is hidden before it is ever drawn, so nothing moves and nothing need be measured.
    const anchor = isFinished && next !== drawn && (found.length > 0 || folds.size > 0);
    const leaving = found.flatMap(({ elements }) => elements);
    keepStill(anchor ? findAnchor([...parts, ...allParts()], leaving) : undefined, () => draw(titles));
    drawn = next;
  }

  function lookForSiteCopy(): void {
    hasSiteCopy ||= folds.size > 0 && turns().some((turn) => turn.querySelector(siteCopy));
    for (const [index, fold] of [...folds.values()].entries()) fold.offerCopy(!hasSiteCopy && index === 0);
  }

  return {
    update(nextParts, asked, isStreaming) {
      parts = nextParts;
      isFinished = !isStreaming;
      hash = undefined;
      const blocks = asked ? readBlocks(parts, site) : [];
      found = asked ? findCeremonyAmong(blocks, asked, isStreaming) : [];
      relabel();
      changes.disconnect();
      const hidden = found.flatMap(({ elements }) => elements);
      if (isFinished) {
        for (const block of hidden)
          changes.observe(block, { childList: true, characterData: true, subtree: true });
        if (found.length > 0) noteWorking('reply-fold');
        const textOf = (some: typeof blocks): string => some.map(({ text }) => text).join(' ');
        const shown = textOf(blocks.filter(({ element }) => !hidden.includes(element)));
        heading = { ...heading, whole: textOf(blocks), shown: shown.replace(/[*`#]+/g, '') };
        drawHeading();
        lookForSiteCopy();
      }
      const last = found.at(-1)?.ceremony;
      const isOpenEnded = blocks.length === 0 || last?.end === blocks.length;
      const isReportComing = isOpenEnded && last?.kind === 'report' && last.hasLabel;
      return {
        isOpenEnded,
        expectsReport: asked?.overlay ?? false,
        growReport: isReportComing ? folds.get('report')?.grow : undefined,
        isIntact,
      };
    },
    relabel,
    lookForSiteCopy,
    isIntact,
    copiedBy: (button) =>
      isClosed() && turns().some((turn) => turn.contains(button)) && button.matches(siteCopy)
        ? parts
        : undefined,
    undo() {
      changes.disconnect();
      found = [];
      draw([]);
      drawHeading();
    },
  };
}
