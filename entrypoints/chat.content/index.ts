import { defineContentScript } from 'wxt/utils/define-content-script';
import { PANEL_VIEW } from '@/components/in-page-panel/panel-view';
import { SITE_MATCHES } from '@/lib/sites/matches';
import { siteAt } from '@/lib/sites/routes';
import { whileInCharge } from '@/lib/tab/copies/one-copy';
import { startCollect } from '@/lib/tab/features/collect';
import { captureElements } from '@/lib/tab/features/collect/capture';
import { startCommands } from '@/lib/tab/features/commands';
import { startDiagnostics } from '@/lib/tab/features/diagnostics';
import { startEdit } from '@/lib/tab/features/edit';
import { startFold } from '@/lib/tab/features/fold';
import { startHandshake } from '@/lib/tab/features/handshake';
import { startPanel } from '@/lib/tab/features/panel';
import { watchForRedesign } from '@/lib/tab/features/redesign';
import { startReplyCheck } from '@/lib/tab/features/reply-check';
import type { GestureHandlers } from '@/lib/tab/send/route-gestures';
import { startTab, type Tab } from '@/lib/tab/tab';

function startFeatures(tab: Tab): GestureHandlers {
  const fold = startFold(tab, captureElements);
  startEdit(tab);
  const startFallback = watchForRedesign(tab);
  startDiagnostics(tab, startFallback);
  const collect = startCollect(tab);
  const commands = startCommands(tab);
  const handshake = startHandshake(tab);
  const checks = startReplyCheck(tab, commands.actOnDraft);
  startPanel(tab, PANEL_VIEW, { actOnDraft: commands.actOnDraft, checks });
  checks.subscribe(({ turns }) => fold.showChecks(turns));

  // Who may take a send gesture, in this order. One that nobody takes goes on to the site.
  return { local: [collect.takeGesture, commands.takeGesture], sending: [handshake.takeGesture] };
}

export default defineContentScript({
  matches: SITE_MATCHES,
  // Our listeners must be in place before the site's.
  runAt: 'document_start',
  // WXT would otherwise announce the script to the page.
  noScriptStartedPostMessage: true,
  main() {
    const site = siteAt(new URL(location.href));
    if (site) whileInCharge(site, (lifetime) => startTab(site, lifetime, startFeatures));
  },
});
