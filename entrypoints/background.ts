import { defineBackground } from 'wxt/utils/define-background';
import { serveBadge } from '@/lib/worker/badge';
import { serveCollected } from '@/lib/worker/collected';
import { serveDiagnostics } from '@/lib/worker/diagnostics';
import { serveDiskCopy } from '@/lib/worker/disk-copy';
import { greetOnInstall } from '@/lib/worker/first-run';
import { serveHeldDrafts } from '@/lib/worker/held-drafts';
import { takeOverOpenTabs } from '@/lib/worker/open-tabs';
import { pruneRecords } from '@/lib/worker/prune-records';
import { serveReplyCheck } from '@/lib/worker/reply-check';
import { serveSessionRecords } from '@/lib/worker/session-records';
import { serveShortcuts } from '@/lib/worker/shortcuts';
import { serveSidePanel } from '@/lib/worker/side-panel';

export default defineBackground(() => {
  serveSessionRecords();
  serveHeldDrafts();
  serveBadge();
  serveShortcuts();
  serveSidePanel();
  serveCollected();
  serveDiskCopy();
  serveReplyCheck();
  serveDiagnostics();
  greetOnInstall();
  void takeOverOpenTabs();
  void pruneRecords();
});
