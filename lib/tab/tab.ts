import type { TabStatus } from '@/lib/shared/messages/chat';
import type { Observable } from '@/lib/shared/observable';
import type { Site } from '@/lib/sites/types';
import { followPage } from './chat/follow-page';
import { followProject } from './chat/follow-project';
import { followTranscript, type TranscriptWatch } from './chat/follow-transcript';
import { type Context, createContext } from './context';
import { mountChip } from './dock/chip';
import { type Dock, mountDock } from './dock/dock';
import { mountNotices } from './dock/notice';
import { keepPrefixFromReturning } from './draft/undo-and-recall';
import { removeLeftovers } from './leftovers';
import { type Lifetime, onEnd } from './lifetime';
import { type GestureHandlers, routeGestures } from './send/route-gestures';
import { createSends, type Sends } from './send/sends';
import { shareStatus } from './status';

/** The running core of a chat tab. */
export interface Tab extends Context {
  dock: Dock;
  chip: HTMLElement;
  status: Observable<TabStatus>;
  transcript: TranscriptWatch;
  sends: Sends;
}

/** The parts of the core that a feature is handed. Each feature names its own in `needs.ts`. */
export type Needs<Part extends keyof Tab> = Lifetime & Pick<Tab, Part>;

/**
 * Starts the core, then the features. The first look at the page comes last, so that no subscriber misses it.
 */
export function startTab(site: Site, lifetime: Lifetime, startFeatures: (tab: Tab) => GestureHandlers): void {
  removeLeftovers();
  const context = createContext(site, lifetime);
  followProject(context);
  const dock = mountDock(context);
  const status = shareStatus(context);
  const transcript = followTranscript(context);
  const sends = createSends(context, transcript);
  // Gestures are heard before any feature hears the same key, so the handlers are filled in afterwards.
  const handlers: GestureHandlers = { local: [], sending: [] };
  routeGestures(context, sends, handlers);
  keepPrefixFromReturning(context);
  context.chat.onVisit((visit) => onEnd(visit, context.notices.clear));
  const chip = mountChip(context, dock, status);
  mountNotices(context, dock);
  Object.assign(handlers, startFeatures({ ...context, dock, chip, status, transcript, sends }));
  followPage(context);
}
