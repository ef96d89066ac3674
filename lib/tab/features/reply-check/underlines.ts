import { hashMessage } from '@/lib/protocol/message-hash';
import type { Finding } from '@/lib/protocol/reply-check/check-answer';
import { countedFindings } from '@/lib/protocol/reply-check/drift';
import { t } from '@/lib/shared/i18n';
import { kindLabel } from '@/lib/shared/kind-label';
import { findMountedReplies, type MountedReply, textOf } from '@/lib/sites/exchanges';
import { findTranscript, readReply, readUserMessage, type Transcript } from '@/lib/sites/transcript';
import { onMount } from '@/lib/tab/chat/on-mount';
import { styleElement } from '@/lib/tab/dock/styles';
import { HIGHLIGHT } from '@/lib/tab/leftovers';
import { onEnd } from '@/lib/tab/lifetime';
import type { CheckLog } from './check-log';
import { createQuoteFinder } from './find-quote';
import { type FindingTip, mountFindingTip, type Underline } from './finding-tip';
import type { ReplyCheckNeeds } from './needs';
import styles from './underline.css?inline';

interface Marked {
  text: string;
  replyHash: string;
  /** The findings that `marks` stand for. */
  drawn?: string;
  marks: Underline[];
  stops?: HTMLElement;
}

/** The check log keeps only this many replies. */
const MOST_REPLIES = 30;

/** Underlines each finding where it stands, without touching the site's nodes. */
export function mountUnderlines(
  tab: ReplyCheckNeeds,
  log: CheckLog,
  challenge: (quote: string) => void,
): void {
  const { site, preferences } = tab;
  const sheet = Object.assign(styleElement(styles), { id: HIGHLIGHT });
  let marked = new Map<Element, Marked>();
  let marks: Underline[] = [];
  let tip: FindingTip | undefined;

  function findingsOf({ question }: MountedReply, replyHash: string, { layout }: Transcript): Finding[] {
    const turns = log.get().turns.filter((turn) => turn.replyHash === replyHash);
    // Two replies can have the same text and different findings, because a rule depends on what the user
    // asked.
    const mayDiffer = turns.length > 1 && turns.some(({ review }) => review?.findings[0]);
    const hash = mayDiffer && question && hashMessage(readUserMessage(question, layout, site));
    const { review } = turns.find((turn) => turn.hash === hash) ?? turns[0] ?? {};
    return review ? countedFindings(review) : [];
  }

  function mark(reply: MountedReply, transcript: Transcript): Marked {
    const { parts } = reply;
    const text = textOf(parts);
    const known = marked.get(parts[0] as Element);
    const isIntact = known?.text === text && !known.marks.some(({ range }) => range.collapsed);
    const entry: Marked = isIntact
      ? known
      : { text, replyHash: hashMessage(readReply(parts, site)), marks: [] };
    const findings = findingsOf(reply, entry.replyHash, transcript);
    const drawn = JSON.stringify(findings);
    if (drawn === entry.drawn) return entry;
    if (findings.length === 0) return { text, replyHash: entry.replyHash, drawn, marks: [] };
    const find = createQuoteFinder(parts, site);
    const own = findings.flatMap((finding) => {
      const rule = t('checkTip', kindLabel(finding.kind));
      const onChallenge = finding.kind === 'agreement' ? () => challenge(finding.quote) : undefined;
      return find(finding).map((range) => ({ range, rule, onChallenge }));
    });
    tip ??= mountFindingTip(tab, () => marks);
    const stops = tip.drawStops(own);
    parts.at(-1)?.after(stops);
    return { ...entry, drawn, marks: own, stops };
  }

  function draw(): void {
    const { power, settings } = preferences.get();
    const isWanted = power === 'on' && settings.checkReplies && !tab.signal.aborted;
    const transcript =
      isWanted && log.get().turns.some(({ review }) => review?.findings[0]) && findTranscript(site);
    const before = marked;
    marked = new Map(
      transcript
        ? findMountedReplies(transcript)
            .slice(-MOST_REPLIES)
            .map((reply) => [reply.parts[0] as Element, mark(reply, transcript)])
        : [],
    );
    for (const [part, entry] of before) if (marked.get(part) !== entry) entry.stops?.remove();
    const next = [...marked.values()].flatMap((entry) => entry.marks);
    if (next.length === marks.length && next.every((each, index) => each === marks[index])) return;
    marks = next;
    tip?.hide();
    if (marks.length === 0) {
      CSS.highlights.delete(HIGHLIGHT);
      sheet.remove();
      return;
    }
    CSS.highlights.set(HIGHLIGHT, new Highlight(...marks.map(({ range }) => range)));
    // Firefox has the rule in while-enabled.css, which goes when the extension does.
    if (!import.meta.env.FIREFOX && !sheet.isConnected) document.head.append(sheet);
  }

  log.subscribe(draw);
  preferences.subscribe(draw);
  onMount(tab, 0, draw);
  onEnd(tab, draw);
}
