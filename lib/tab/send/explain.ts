import { applyAction } from '@/lib/protocol/chat-state';
import { canBeLeaner } from '@/lib/protocol/plan';
import { type StringKey, t } from '@/lib/shared/i18n';
import type { Composer } from '@/lib/sites/composer';
import type { Context } from '../context';
import { copyMessage } from '../draft/copy-message';
import type { CopyAction, Notice, NoticeAction } from '../notices';
import type { Result } from './machine';

/** What the user can be offered when a message did not go. */
export interface Remedies {
  words: string;
  /** The text that belongs in front of them. */
  due: string;
  /** Sends the draft with what is due, by the button. */
  send(): unknown;
  sendWithout(composer: Composer): Promise<Result>;
  addOnly(composer: Composer): unknown;
  breakLine(): void;
}

/** Says why a message did not go, where that needs saying. `returned`: it went, and the site gave it back. */
export function explain(tab: Context, result: Result | 'returned', remedies: Remedies): void {
  const { site, chat, notices, preferences } = tab;
  const say = (tone: Notice['tone'], key: StringKey, ...actions: (NoticeAction | CopyAction)[]): void =>
    void notices.show({ tone, text: t(key, site.name), actions });
  const action = (label: string, run: (composer: Composer) => unknown): NoticeAction => ({
    label,
    run() {
      const composer = tab.findComposer();
      if (composer) run(composer);
    },
  });
  const sendWithout = action(t('actionSendWithout'), async (composer) => {
    const second = await remedies.sendWithout(composer);
    if (second !== 'sent' && second !== 'left') say('error', 'noticeNothing');
  });

  const record = chat.get()?.record;
  const sendLean = action(t('actionSendLean'), () => {
    void chat.update((now) => applyAction(now, { type: 'use-lean-text' }));
    remedies.send();
  });
  // The full text may be over the site's limit, as is reported of Claude's free plan.
  const lean = record && canBeLeaner(record, preferences.get().setup) ? [sendLean] : [];

  // The site will not take the message.
  if (result === 'refused') {
    const copy = { label: t('actionCopyProtocol'), copies: remedies.due };
    say('error', 'noticeRefused', ...lean, sendWithout, copy);
  } else if (result === 'send-disabled') say('error', 'noticeSendDisabled', ...lean, sendWithout);
  else if (result === 'returned') say('info', 'noticeSendFailed', ...lean);
  // The gesture did not send it.
  else if (result === 'line-break') say('info', 'noticeLineBreak');
  else if (result === 'key-ignored') {
    const choices = [action(t('actionSend'), remedies.send), action(t('actionNewLine'), remedies.breakLine)];
    say('question', 'noticeKeyIgnored', ...choices);
  } else if (result === 'nothing')
    say('error', 'noticeNothing', ...lean, action(t('actionAddOnly'), remedies.addOnly));
  else if (result === 'draft-changed') say('error', 'noticeDraftChanged');
  else if (result === 'unknown') {
    // The composer itself may have gone, so this can be the only copy of the words.
    const copies = `${remedies.words}\n\n${tab.hold.waitingText()}`.trimEnd();
    const actions = [copyMessage(copies)];
    notices.show({ tone: 'error', text: t('noticeUnknown', site.name), detail: copies, actions });
  }
}
