import { browser } from 'wxt/browser';
import type { SiteId } from '@/lib/sites/types';
import { type StringKey, t } from '../i18n';
import type { DryRun } from '../messages/diagnostics';
import { watchKey } from './watch-key';

/** In the order in which the user is asked for them: what each is called, and what to do for it. */
const STEPS = {
  composer: ['liveComposer', 'liveComposerDo'],
  message: ['liveMessage', 'liveMessageDo'],
  fold: ['liveFold', 'liveWait'],
  ack: ['liveAck', 'liveWait'],
  copy: ['liveCopy', 'liveCopyDo'],
  edit: ['liveEdit', 'liveEditDo'],
  reload: ['liveReload', 'liveReloadDo'],
} satisfies Record<string, [StringKey, StringKey]>;

export type LiveStep = keyof typeof STEPS;
export const LIVE_STEPS = Object.keys(STEPS) as LiveStep[];

/** A walk through the main features on one site. It is stored so that it outlasts a reload, and holds no text of the chat. */
export interface LiveCheck {
  site: SiteId;
  startedAt: number;
  /** Whether each step worked. One that is absent is still to do. */
  results: Partial<Record<LiveStep, boolean>>;
  dryRun?: DryRun;
  /** How long the first message waited for the site after the insertion. */
  waitMs?: number;
}

const KEY = 'liveCheck';
/** A check that was abandoned must not greet the user the next day. */
const LASTS_MS = 3_600_000;

function parse(stored: unknown): LiveCheck | undefined {
  const check = stored as LiveCheck | undefined;
  return check?.results && Date.now() - check.startedAt < LASTS_MS ? check : undefined;
}

/** Calls `listener` with the check that is under way, now and at each change. Returns the way to stop. */
export function followLiveCheck(listener: (check: LiveCheck | undefined) => void): () => void {
  // Where storage cannot be read, no check can have been started.
  browser.storage.local.get(KEY).then(
    (found) => listener(parse(found[KEY])),
    () => {},
  );
  return watchKey(KEY, (stored) => listener(parse(stored)));
}

/** With no check, ends the one that is under way. */
export function saveLiveCheck(check?: LiveCheck): Promise<void> {
  return check ? browser.storage.local.set({ [KEY]: check }) : browser.storage.local.remove(KEY);
}

export const nextLiveStep = ({ results }: LiveCheck): LiveStep | undefined =>
  LIVE_STEPS.find((step) => results[step] === undefined);

export const liveStepName = (step: LiveStep): string => t(STEPS[step][0]);
export const liveStepTask = (step: LiveStep): string => t(STEPS[step][1]);
