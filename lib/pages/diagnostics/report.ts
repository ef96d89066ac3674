import type { Findings } from '@/lib/shared/messages/diagnostics';

export interface Versions {
  extension: string;
  userAgent: string;
}

/** The browser's name and major version: the rest of a user agent only helps to tell users apart. */
function browserOf(userAgent: string): string {
  const found = /(Edg|OPR|Firefox)\/(\d+)/.exec(userAgent) ?? /(Chrome)\/(\d+)/.exec(userAgent);
  return found ? `${found[1]} ${found[2]}` : 'unknown';
}

/** For a maintainer to read, so it is in English whatever the language of the interface. */
export function formatReport(findings: Findings, versions: Versions): string {
  const { site, route, layout, editor, send, transcript, dryRun, window, outline } = findings;
  const yes = (answer: boolean | undefined): string =>
    answer === undefined ? 'unknown' : answer ? 'yes' : 'no';
  return [
    `SIS Companion ${versions.extension}, ${browserOf(versions.userAgent)}, window ${window}`,
    `Site: ${site}`,
    `Route: ${route ?? 'not a chat'}`,
    `Layout: ${layout ?? 'none matches'}`,
    `Editor: ${editor ?? (findings.isAtLimit ? 'replaced by a usage limit' : 'not found')}`,
    `Send: ${send ?? (findings.isSendDue ? 'not found' : 'not showing')}`,
    `Transcript: ${transcript ? `${transcript.layout ?? 'by structure'}, read ${transcript.messages} messages and ${transcript.replies} replies` : 'none matches'}`,
    `Dry run: ${dryRun ? `inserted ${yes(dryRun.isInserted)} (${dryRun.characters} characters, ${dryRun.ms} ms), Send enabled ${yes(dryRun.isSendOffered)}, draft restored ${yes(dryRun.isRestored)}` : 'not run'}`,
    '',
    outline,
  ].join('\n');
}
