import { type ChatRecord, createRecord, undoUnanswered } from '@/lib/protocol/chat-state';
import { clearTabRecord, loadRecord } from '@/lib/shared/storage/record-place';
import { type ChatRoute, routeAt } from '@/lib/sites/routes';
import type { Site } from '@/lib/sites/types';

function previousRoute(site: Site, route: ChatRoute): ChatRoute | undefined {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (entry?.type === 'reload') return { ...route, kind: 'new' };
  const referrer = URL.parse(document.referrer);
  return referrer?.origin === location.origin ? routeAt(site, referrer) : undefined;
}

function carryOver(record: ChatRecord, site: Site, route: ChatRoute): ChatRecord | undefined {
  if (route.kind === 'provisional') return undoUnanswered(record);
  if (route.kind === 'new') {
    // A chat that never had an id does not survive a load. A held draft must.
    const fresh = record.trail.length === 0 ? record : createRecord('boot');
    return { ...fresh, heldDraft: record.heldDraft };
  }
  const previous = previousRoute(site, route);
  const hasBegun = record.trail.length > 0 || record.heldDraft !== undefined;
  const wasLeaving = previous?.kind === 'provisional' || (previous?.kind === 'new' && hasBegun);
  return wasLeaving && previous.isTemporary === route.isTemporary ? record : undefined;
}

export interface FromBeforeLoad {
  /** The record that this tab kept for a chat with no id, if the page that has just loaded is that chat. */
  inherited?: ChatRecord;
  /** If it is another chat: the message that a handshake was holding, which has nowhere else to go. */
  strandedDraft?: string;
}

export async function takeRecordFromBeforeLoad(
  site: Site,
  route: ChatRoute,
  hasOwnRecord: boolean,
): Promise<FromBeforeLoad> {
  const record = await loadRecord({ isPrivate: true });
  if (!record) return {};
  const inherited = hasOwnRecord ? undefined : carryOver(record, site, route);
  if (inherited) return { inherited };
  // Left in place, it would pass for this chat's at the next reload, and an incognito chat's would reach the disk.
  if (!record.heldDraft) await clearTabRecord();
  return { strandedDraft: record.heldDraft };
}
