import { formatPrefix, PREFIX_GAP } from '@/lib/protocol/prefix';
import { t } from '@/lib/shared/i18n';
import { sleep, waitFor } from '@/lib/shared/wait';
import { findEnabledSend, findKnownComposer } from '@/lib/sites/composer';
import type { Guesser } from '@/lib/sites/fallback/guess-composer';
import { CATCH_UP_MS, SITE_MS } from '@/lib/tab/draft/delays';
import { isSameText, readDraft } from '@/lib/tab/draft/draft';
import { putInFront, takeOut } from '@/lib/tab/draft/draft-start';
import { type Examined, examine } from './examine';
import type { DiagnosticsNeeds } from './needs';

/**
 * Does all that a first message does, except send. The text is a real prefix, so that one left behind
 * by a closed tab is recognised and replaced like any other.
 */
export async function dryRun(tab: DiagnosticsNeeds, guesser: Guesser): Promise<Examined> {
  const { site, preferences } = tab;
  const composer = tab.findComposer();
  if (!composer) throw new Error(t('diagnosticsNeedsComposer'));
  if (composer.showsStop()) throw new Error(t('diagnosticsReplying'));
  if (!(await waitFor(() => preferences.get().isLoaded, 1000))) throw new Error(t('noticeStorageFailed'));
  const text = formatPrefix({ protocol: preferences.get().setup.protocol, cycle: 1 }) + PREFIX_GAP;
  const before = readDraft(composer.editor, site);

  // The site enables Send from its own copy of the draft, so with an empty draft that shows when the copy has followed.
  const wasOffered = findEnabledSend(composer) !== undefined;
  const startedAt = performance.now();
  const isInserted = await putInFront(composer, site, text);
  const ms = Math.round(performance.now() - startedAt);
  const hasFollowed = isInserted && (await waitFor(() => findEnabledSend(composer), SITE_MS));
  const followedMs = hasFollowed && !wasOffered ? Math.round(performance.now() - startedAt) - ms : undefined;
  await sleep(CATCH_UP_MS);
  const isOffered = isInserted && findEnabledSend(composer) !== undefined;
  // Some layouts show Send only while there is text.
  const findings = examine(tab, guesser);
  if (isInserted && isSameText(readDraft(composer.editor, site).slice(0, text.length), text))
    await takeOut(composer, site, text.length);
  // The site's own copy of the draft must be rid of the text too, before the user can send.
  await waitFor(() => wasOffered || !findEnabledSend(findKnownComposer(site) ?? composer), SITE_MS);
  await sleep(CATCH_UP_MS);
  const isRestored = composer.editor.isConnected && isSameText(readDraft(composer.editor, site), before);
  const isSendOffered = isInserted && findings.send ? isOffered : undefined;
  return {
    ...findings,
    dryRun: { isInserted, isSendOffered, isRestored, characters: text.length, ms, followedMs },
  };
}
