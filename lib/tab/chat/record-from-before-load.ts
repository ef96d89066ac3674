import { type ChatRecord, createRecord, undoUnanswered } from '@/lib/protocol/chat-state';
import { STRANDED_KEY } from '@/lib/shared/storage/chat-records';
import {
  clearTabRecord,
  keepStrandedDraft,
  loadRecord,
  saveRecord,
  type TabRecord,
} from '@/lib/shared/storage/record-place';
import { type ChatRoute, routeAt } from '@/lib/sites/routes';
import type { Site } from '@/lib/sites/types';

function isReload(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return entry?.type === 'reload';
}

function previousRoute(site: Site, route: ChatRoute): ChatRoute | undefined {
  if (isReload()) return { ...route, kind: 'new' };
  const referrer = URL.canParse(document.referrer) ? new URL(document.referrer) : undefined;
  return referrer?.origin === location.origin ? routeAt(site, referrer) : undefined;
}

function carryOver(record: ChatRecord, site: Site, route: ChatRoute): ChatRecord | undefined {
  if (route.kind === 'provisional') return undoUnanswered(record);
  if (route.kind === 'new') {
    // A chat that never had an id is gone after a page load, so it starts afresh. Its held draft is kept.
    const fresh = record.trail.length === 0 ? record : createRecord('boot');
    return { ...fresh, heldDraft: record.heldDraft };
  }
  const previous = previousRoute(site, route);
  const hasBegun = record.trail.length > 0 || record.heldDraft !== undefined;
  const wasLeaving = previous?.kind === 'provisional' || (previous?.kind === 'new' && hasBegun);
  // The site may drop a temporary chat's query on the way to its id, which it gives with the first message.
  const mayBeSame =
    previous?.isTemporary === route.isTemporary ||
    (!route.isTemporary && record.trail.length === 1 && record.trail[0]?.unanswered);
  return wasLeaving && mayBeSame ? record : undefined;
}

export interface FromBeforeLoad {
  /** The record that this tab kept for a chat with no id, if the page that has just loaded is that chat. */
  inherited?: ChatRecord;
  /** That chat was private, whatever its address says now. */
  isPrivate?: boolean;
  /** The message that a handshake was holding in another chat, which has nowhere else to go. */
  strandedDraft?: string;
}

/**
 * Whether this tab should give the held draft back. It should not if the draft has moved to the record of a
 * chat that got its id, unless a reload has put the tab back on the address from before that.
 */
async function takeBack({ movedTo, ...record }: TabRecord, route: ChatRoute): Promise<boolean> {
  const home = movedTo && (await loadRecord(movedTo));
  if (!home) return true;
  // A reload that was already under way lands on the old address.
  const isOldAddress = route.kind === 'provisional' || (route.kind === 'new' && isReload());
  if (!home.heldDraft || !isOldAddress) return false;
  await saveRecord({ isPrivate: movedTo.isPrivate }, record);
  await saveRecord(movedTo, { ...home, heldDraft: undefined });
  return true;
}

export async function takeRecordFromBeforeLoad(
  site: Site,
  route: ChatRoute,
  hasOwnRecord: boolean,
): Promise<FromBeforeLoad> {
  const [kept, stranded]: (TabRecord | undefined)[] = await Promise.all([
    loadRecord({ isPrivate: true }),
    loadRecord({ key: STRANDED_KEY, isPrivate: true }),
  ]);
  let strandedDraft = stranded?.heldDraft;
  if (!kept) return { strandedDraft };
  if (await takeBack(kept, route)) {
    const { isPrivate, movedTo: _, ...record } = kept;
    const inherited = hasOwnRecord ? undefined : carryOver(record, site, route);
    if (inherited) return { inherited, isPrivate: isPrivate && route.kind !== 'new', strandedDraft };
    if (record.heldDraft) {
      strandedDraft = [strandedDraft, record.heldDraft].filter(Boolean).join('\n\n');
      await keepStrandedDraft(strandedDraft);
    }
  }
  // Clear the tab's record, or the next reload would mistake it for this chat's.
  await clearTabRecord();
  return { strandedDraft };
}
