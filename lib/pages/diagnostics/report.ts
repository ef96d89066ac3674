import { browser } from 'wxt/browser';
import type { Findings } from '@/lib/shared/messages/diagnostics';
import { LIVE_STEPS, type LiveCheck } from '@/lib/shared/storage/live-check';

/** The browser's name and major version: the rest of a user agent only helps to tell users apart. */
function browserOf(userAgent: string): string {
  const found = /(Edg|OPR|Firefox)\/(\d+)/.exec(userAgent) ?? /(Chrome)\/(\d+)/.exec(userAgent);
  return found ? `${found[1]} ${found[2]}` : 'unknown';
}

function describeLiveCheck({ results, waitMs }: LiveCheck): string[] {
  const verdictOf = (hasWorked?: boolean): string =>
    hasWorked === undefined ? 'not tried' : hasWorked ? 'worked' : 'FAILED';
  return [
    `The first message waited for it: ${waitMs ? `${waitMs} ms` : 'unknown'}`,
    `Live check: ${LIVE_STEPS.map((step) => `${step} ${verdictOf(results[step])}`).join(', ')}`,
  ];
}

/** For a maintainer to read, so it is in English whatever the language of the interface. */
export function formatReport(findings: Findings, check?: LiveCheck): string {
  const { site, route, layout, editor, send, transcript, window, outline } = findings;
  const dryRun = findings.dryRun ?? check?.dryRun;
  const yes = (answer: boolean | undefined): string =>
    answer === undefined ? 'unknown' : answer ? 'yes' : 'no';
  return [
    `SIS Companion ${browser.runtime.getManifest().version}, ${browserOf(navigator.userAgent)}, window ${window}`,
    `Site: ${site}`,
    `Route: ${route ?? 'not a chat'}`,
    `Layout: ${layout ?? 'none matches'}`,
    `Editor: ${editor ?? (findings.isAtLimit ? 'replaced by a usage limit' : 'not found')}`,
    `Send: ${send ?? (findings.isSendDue ? 'not found' : 'not showing')}`,
    `Transcript: ${transcript ? `${transcript.layout ?? 'by structure'}, read ${transcript.messages} messages and ${transcript.replies} replies` : 'none matches'}`,
    `Dry run: ${dryRun ? `inserted ${yes(dryRun.isInserted)} (${dryRun.characters} characters, ${dryRun.ms} ms), Send enabled ${yes(dryRun.isSendOffered)}, draft restored ${yes(dryRun.isRestored)}` : 'not run'}`,
    `The site followed the insertion after: ${dryRun?.followedMs === undefined ? 'unknown' : `${dryRun.followedMs} ms`}`,
    ...(check ? describeLiveCheck(check) : []),
    '',
    outline,
  ].join('\n');
}
