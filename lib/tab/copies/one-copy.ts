import { browser } from 'wxt/browser';
import { t } from '@/lib/shared/i18n';
import { loadInstallTime } from '@/lib/shared/storage/install-time';
import { watchKey } from '@/lib/shared/storage/watch-key';
import type { Site } from '@/lib/sites/types';
import { type Lifetime, listen, onEnd } from '../lifetime';
import { type Role, rankOf, roleOf } from './rank';
import { joinRollCall } from './roll-call';
import { stepBack } from './step-back';

const RANK_PATIENCE_MS = 2000;

/** Not WXT's own context, which any script in the page can end with an event. */
function beginScript(): Lifetime {
  const end = new AbortController();
  // Only this extension's scripts see this global. Reconnect starts a second one beside the first.
  const scope = globalThis as { endSisScript?: () => void };
  scope.endSisScript?.();
  scope.endSisScript = () => end.abort();
  // The script that version 0.1 left in the page before an update ends on this event.
  const detail = { contentScriptName: 'chat' };
  document.dispatchEvent(
    new CustomEvent(`${browser.runtime.id}:chat:wxt:content-script-started`, { detail }),
  );
  function isAlive(): boolean {
    if (!browser.runtime?.id) end.abort();
    return !end.signal.aborted;
  }
  return { signal: end.signal, isAlive };
}

/** Version 0.1 shows only by its element. It puts that back when it is removed, which a leftover does not. */
function watchForFirstRelease(): () => boolean {
  const removed = new WeakSet<Element>();
  return () => {
    const found = document.querySelector('sis-companion:not([data-copy])');
    if (!found || removed.has(found)) return found !== null;
    removed.add(found);
    found.remove();
    return false;
  };
}

/** Calls `act` whenever this copy of the extension is the one in charge of the page, for as long as it is. */
export function whileInCharge(site: Site, act: (lifetime: Lifetime) => void): void {
  const script = beginScript();
  // Firefox allows one add-on with our id.
  if (import.meta.env.FIREFOX) {
    act(script);
    return;
  }
  const hasFirstRelease = watchForFirstRelease();
  const rollCall = joinRollCall(script, () => rank, decide);
  const lot = Math.floor(Math.random() * 1e9);
  let rank = '';
  let hasMet = false;
  let isPatient = true;
  let role: Role = 'wait';
  let roleEnd: AbortController | undefined;
  let showNotice: (() => void) | undefined;

  async function readRank(): Promise<void> {
    const installedAt = await loadInstallTime().catch(() => 0);
    if (!script.isAlive()) return;
    rank = rankOf(browser.runtime.getManifest().version, installedAt, lot);
    rollCall.announce();
    decide();
  }

  function meet(): void {
    hasMet = true;
    void readRank();
    // A new install's script can start before its time is stored.
    onEnd(script, watchKey('installedAt', readRank));
    setTimeout(() => {
      isPatient = false;
      decide();
    }, RANK_PATIENCE_MS);
  }

  function decide(): void {
    if (!script.isAlive()) return;
    const others = rollCall.ask().filter((other) => other || isPatient);
    if (others.length > 0 && !hasMet) meet();
    const next = roleOf(rank, others, hasFirstRelease());
    if (next !== role && next !== 'wait') take(next);
    showNotice?.();
  }

  function take(next: Role): void {
    role = next;
    roleEnd?.abort();
    roleEnd = new AbortController();
    const signal = AbortSignal.any([roleEnd.signal, script.signal]);
    const lifetime = { signal, isAlive: () => script.isAlive() && !signal.aborted };
    showNotice = undefined;
    // After the copy that gives way has tidied up.
    if (next === 'act') queueMicrotask(() => lifetime.isAlive() && act(lifetime));
    else {
      // Our unfolding has also uncovered what the other copy had folded.
      for (const fold of document.querySelectorAll('sis-fold'))
        (fold.previousElementSibling as HTMLElement | null)?.style.setProperty(
          'display',
          'none',
          'important',
        );
      showNotice = stepBack(site, lifetime, t(next === 'newer-copy' ? 'copiesNewer' : 'copiesFirstRelease'));
    }
  }

  // A removed copy gives no sign until it is asked, or takes its element away.
  const changes = new MutationObserver(decide);
  function watchBody(): void {
    if (document.body) changes.observe(document.body, { childList: true });
    decide();
  }
  for (const type of ['focus', 'keydown', 'pointerdown'] as const)
    listen(script, type, () => role === 'act' || decide());
  document.addEventListener('DOMContentLoaded', watchBody, { signal: script.signal });
  onEnd(script, () => changes.disconnect());
  watchBody();
}
