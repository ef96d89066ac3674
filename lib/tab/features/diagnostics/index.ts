import { t } from '@/lib/shared/i18n';
import { handle, send } from '@/lib/shared/messages/channel';
import {
  type DiagnosticTask,
  diagnose,
  type Findings,
  maskOutline,
  openDiagnostics,
} from '@/lib/shared/messages/diagnostics';
import { loadTaughtLayout } from '@/lib/shared/storage/taught-layouts';
import { retry } from '@/lib/shared/wait';
import type { Guesser } from '@/lib/sites/fallback/guess-composer';
import { onEnd } from '@/lib/tab/lifetime';
import { dryRun } from './dry-run';
import { type Examined, examine } from './examine';
import { startLiveCheck } from './live-check';
import type { DiagnosticsNeeds } from './needs';
import { teach } from './teach';

/** Answers the Diagnostics section of Options, and links every failure notice to it. */
export function startDiagnostics(tab: DiagnosticsNeeds, startFallback: () => Promise<Guesser>): void {
  const { site, chat, notices, queue, takeover } = tab;
  let isRunning = false;

  async function run(task: DiagnosticTask): Promise<Examined> {
    const guesser = await startFallback();
    if (task === 'look') {
      // Options can hear of a reset before this tab does.
      await loadTaughtLayout(site.id).then(guesser.teach, () => {});
      return examine(tab, guesser);
    }
    if (!chat.sync()) throw new Error(t('diagnosticsNotAChat'));
    if (isRunning || takeover.isActive.get() || queue.isBusy.get()) throw new Error(t('diagnosticsBusy'));
    isRunning = true;
    try {
      return await (task === 'dry-run' ? queue.run(() => dryRun(tab, guesser)) : teach(tab, guesser));
    } finally {
      isRunning = false;
    }
  }

  async function answer(task: DiagnosticTask): Promise<Findings> {
    const found = await run(task);
    return { ...found, outline: await retry(() => send(maskOutline, found.outline)) };
  }

  onEnd(tab, handle(diagnose, answer));
  startLiveCheck(tab, startFallback);
  const open = (): void => void send(openDiagnostics, null).catch(() => {});
  notices.offerOnErrors({ label: t('diagnosticsOpen'), run: open, keepsNotice: true });
}
