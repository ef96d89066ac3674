import { type StringKey, t } from '@/lib/shared/i18n';
import { leanOffers } from '../chat/lean-offers';
import type { Context } from '../context';
import { type CopyAction, copyMessage, type Notice, type NoticeAction } from '../notices';
import { dueText } from './page-chat';
import type { SendNews } from './parts';

/** What the user can be offered when a message did not go. */
export interface Remedies {
  words: string;
  /** Sends the draft by the button, with what is due or as it stands. */
  send(isAsItStands?: boolean): void;
  addOnly(): void;
}

/** Says what became of a message, where that needs saying. `reason` is the site's own. */
export function explain(tab: Context, news: SendNews, reason: string | undefined, remedies: Remedies): void {
  const { site, notices } = tab;
  const say = (tone: Notice['tone'], key: StringKey, ...actions: (NoticeAction | CopyAction)[]): void =>
    void notices.show({ tone, text: t(key, site.name), detail: reason, actions });
  const sendWithout = { label: t('actionSendWithout'), run: () => remedies.send(true) };
  // The full text may be over the site's limit, as is reported of Claude's free plan. It is no help against a rate limit.
  const lean = reason ? [] : leanOffers(tab, remedies.send);

  if (news === 'refused') {
    const copy = { label: t('actionCopyProtocol'), copies: dueText(tab, remedies.words) };
    say('error', 'noticeRefused', ...lean, sendWithout, copy);
  } else if (news === 'send-disabled') say('error', 'noticeSendDisabled', ...lean, sendWithout);
  else if (news === 'nothing')
    say('error', 'noticeNothing', ...lean, { label: t('actionAddOnly'), run: remedies.addOnly });
  else if (news === 'returned') say('info', 'noticeSendFailed', ...lean);
  else if (news === 'failed') say('info', 'noticeSendDropped', copyMessage(remedies.words));
  else if (news === 'replying') say('info', 'noticeStillReplying');
  else if (news === 'line-break') say('info', 'noticeLineBreak');
  else if (news === 'draft-changed') say('error', 'noticeDraftChanged');
  else if (news === 'without-prefix') say('error', 'noticeWentWithout');
  else if (news === 'storage-slow') say('error', 'noticeStorageSlow');
  else if (news === 'unknown') {
    // The composer itself may have gone, so this can be the only copy of the words.
    const detail = `${remedies.words}\n\n${tab.input.waitingText()}`.trimEnd();
    notices.show({
      tone: 'error',
      text: t('noticeUnknown', site.name),
      detail,
      actions: [copyMessage(detail)],
    });
  }
}
