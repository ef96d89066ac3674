import { useCallback, useEffect, useRef, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { t } from '@/lib/shared/i18n';
import { sendToTab } from '@/lib/shared/messages/channel';
import { getStatus } from '@/lib/shared/messages/chat';
import type { Findings } from '@/lib/shared/messages/diagnostics';
import { type DiagnosticTask, diagnose } from '@/lib/shared/messages/diagnostics';
import { watchTaughtLayout } from '@/lib/shared/storage/taught-layouts';
import type { ChatTab } from './use-chat-tabs';

interface Examination {
  findings?: Findings;
  error?: string;
  isBusy: boolean;
}

async function bringForward(tabId: number | undefined): Promise<void> {
  if (tabId === undefined) return;
  const tab = await browser.tabs.update(tabId, { active: true });
  if (tab) await browser.windows.update(tab.windowId, { focused: true });
}

/** An editor takes text reliably only in the tab in front, so the user is taken there and back. */
async function runInFront(tabId: number, task: DiagnosticTask): Promise<Findings> {
  const own = await browser.tabs.getCurrent();
  await bringForward(tabId);
  try {
    return await sendToTab(tabId, diagnose, task);
  } finally {
    await bringForward(own?.id);
  }
}

/** What `tab` finds, looked up again whenever it goes to another page or its taught layout is reset. */
export function useFindings({
  id,
  site,
  loadedUrl,
}: ChatTab): Examination & { run(task: DiagnosticTask): Promise<void> } {
  const [examination, setExamination] = useState<Examination>({ isBusy: false });
  const latest = useRef(0);

  const run = useCallback(
    async (task: DiagnosticTask): Promise<void> => {
      const turn = ++latest.current;
      const show = (result: Omit<Examination, 'isBusy'>): void => {
        if (turn === latest.current)
          setExamination((shown) => ({ findings: shown.findings, ...result, isBusy: false }));
      };
      setExamination(({ findings }) => ({ findings, isBusy: task !== 'look' }));
      try {
        show({ findings: await (task === 'look' ? sendToTab(id, diagnose, task) : runInFront(id, task)) });
      } catch (error) {
        const answers = await sendToTab(id, getStatus, null).then(Boolean, () => false);
        show(
          answers
            ? { error: (error as Error).message }
            : { findings: undefined, error: t('diagnosticsNoAnswer') },
        );
      }
    },
    [id],
  );

  useEffect(() => {
    if (loadedUrl) void run('look');
  }, [run, loadedUrl]);
  useEffect(() => watchTaughtLayout(site.id, (layout) => layout ?? run('look')), [run, site]);
  return { ...examination, run };
}
