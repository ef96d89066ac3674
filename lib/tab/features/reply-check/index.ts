import type { Turn } from '@/lib/protocol/reply-check/turns';
import { handle, send } from '@/lib/shared/messages/channel';
import { checksChanged, getChecks, showReply } from '@/lib/shared/messages/reply-check';
import { onEnd } from '@/lib/tab/lifetime';
import { type CheckLog, followCheckLog } from './check-log';
import { checkRun } from './check-run';
import { mountDriftSign } from './drift-sign';
import type { ReplyCheckNeeds } from './needs';
import { offerToCancel, remindUnasked } from './reminders';
import { scrollToReply } from './scroll-to-reply';
import { mountUnderlines } from './underlines';

/** Has each finished reply checked. It starts when one first finishes, or when the side panel asks. */
export function startReplyCheck(tab: ReplyCheckNeeds, onChecked: (turns: Turn[]) => void): void {
  const { site, chat, preferences, transcript } = tab;
  let started: CheckLog | undefined;

  function checkFinished(log: CheckLog): void {
    const finished = transcript.finished.get();
    const record = chat.get()?.record;
    const { power, settings } = preferences.get();
    if (!finished?.visit.isAlive() || !record || power !== 'on' || record.intent === 'skip') return;
    log.update((turns) => checkRun(turns, finished.run, record, settings.checkReplies));
  }

  function start(): CheckLog {
    const log = followCheckLog(tab);
    started = log;
    log.subscribe(({ turns }) => onChecked(turns));
    // Nothing answers while no panel is open.
    log.subscribe(() => void (tab.isAlive() && send(checksChanged, null).catch(() => {})));
    onEnd(
      tab,
      handle(showReply, (number) => scrollToReply(site, log.get().turns, number)),
    );
    mountDriftSign(tab, log);
    mountUnderlines(tab, log);
    remindUnasked(tab, log);
    checkFinished(log);
    return log;
  }

  offerToCancel(tab);
  transcript.finished.subscribe(() => {
    if (started) checkFinished(started);
    // A chat that is left alone has no trail.
    else if (chat.get()?.record.trail.length) start();
  });
  onEnd(
    tab,
    handle(getChecks, () => (started ?? start()).settled()),
  );
}
