import { browser } from 'wxt/browser';
import { reportFault } from '@/lib/shared/faults';
import { send } from '@/lib/shared/messages/channel';
import { openDiagnostics } from '@/lib/shared/messages/diagnostics';
import { createCell } from '@/lib/shared/observable';
import {
  followLiveCheck,
  type LiveCheck,
  nextLiveStep,
  saveLiveCheck,
} from '@/lib/shared/storage/live-check';
import type { Guesser } from '@/lib/sites/fallback/guess-composer';
import { onEnd } from '@/lib/tab/lifetime';
import type { DiagnosticsNeeds } from '../needs';
import { mountLiveCard } from './card';
import { watchLiveSteps } from './watch-steps';

/** Walks the user through the live check in this site's tabs, once Diagnostics has started one. It sends nothing. */
export function startLiveCheck(tab: DiagnosticsNeeds, startFallback: () => Promise<Guesser>): void {
  const check = createCell<LiveCheck | undefined>(undefined);
  let hasBegun = false;

  function update(change: Partial<LiveCheck>): void {
    const now = check.get();
    if (!now) return;
    const next = { ...now, ...change, results: { ...change.results, ...now.results } };
    check.set(next);
    saveLiveCheck(next).catch(reportFault);
  }

  function begin(found: Guesser): void {
    watchLiveSteps(tab, found, check, update);
    mountLiveCard(tab, check, {
      fail: (current) => update({ results: { [nextLiveStep(current) ?? 'reload']: false } }),
      close: () => saveLiveCheck().catch(reportFault),
      showReport: () => send(openDiagnostics, null).catch(reportFault),
    });
  }

  // Its results are written to disk, which nothing from a private window may be.
  if (browser.extension.inIncognitoContext) return;
  const stop = followLiveCheck((stored) => {
    const now = check.get();
    const own = stored?.site === tab.site.id ? stored : undefined;
    // The echo of an earlier write must not take back a later result.
    check.set(
      own && own.startedAt === now?.startedAt
        ? { ...own, ...now, results: { ...own.results, ...now.results } }
        : own,
    );
    if (!own || hasBegun) return;
    hasBegun = true;
    startFallback().then(begin, reportFault);
  });
  onEnd(tab, stop);
}
