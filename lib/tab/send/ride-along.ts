import { planPrefix } from '@/lib/protocol/plan';
import { formatPrefix, PREFIX_GAP } from '@/lib/protocol/prefix';
import { t } from '@/lib/shared/i18n';
import { sleep, waitFor } from '@/lib/shared/wait';
import { type Composer, offersSend } from '@/lib/sites/composer';
import type { Context } from '../context';
import { isSameText, readDraft } from '../draft/draft';
import { leftoverLength, putInFront, takeOut } from '../draft/draft-start';
import { typeLineBreak } from '../draft/editing';
import type { CopyAction, NoticeAction } from '../notices';
import type { Courier, Delivery } from './deliver';
import { BUTTON, type Gesture, replay } from './gesture';

export interface RideAlong {
  /** Puts what is due in front of the draft and replays the gesture. On any failure the draft is as it was. */
  send(gesture: Gesture): Promise<Result>;
  /** Types the line break that the user meant by this key, which is then left alone in this draft. */
  breakLine(gesture: Gesture): void;
}

type Result = Delivery | 'refused';

interface Parts {
  courier: Courier;
  /** The key makes line breaks in this draft, so it is to be left alone. */
  onLineBreak(gesture: Gesture): void;
}

/** Storage may be slow, but a send is never held for long. */
const STORAGE_PATIENCE_MS = 600;
/** Send can trail the first keystroke. */
const SEND_PATIENCE_MS = 400;

export function isLoaded({ chat, preferences }: Pick<Context, 'chat' | 'preferences'>): boolean {
  return preferences.get().isLoaded && (chat.get()?.isLoaded ?? false);
}

/** What belongs in front of `words` now, with its blank line; empty when nothing does. */
export function dueText(
  { chat, preferences, site }: Pick<Context, 'chat' | 'preferences' | 'site'>,
  words: string,
): string {
  const { setup, power, isLoaded: hasSettings } = preferences.get();
  const record = chat.get()?.record;
  if (!record || !hasSettings || power !== 'on' || site.ownCommand?.test(words)) return '';
  const prefix = formatPrefix(planPrefix(record, words, setup));
  return prefix && prefix + PREFIX_GAP;
}

export function createRideAlong(tab: Context, { courier, onLineBreak }: Parts): RideAlong {
  const { site, chat, notices, hold } = tab;
  const draftOf = ({ editor }: Composer): string => readDraft(editor, site);

  /** Leaves exactly what is due in front of the words. Returns that text, or undefined if the editor refused it. */
  async function prepare(composer: Composer): Promise<string | undefined> {
    const draft = draftOf(composer);
    const leftover = draft.slice(0, leftoverLength(draft));
    const due = dueText(tab, draft.slice(leftover.length));
    if (isSameText(leftover, due)) return due;
    await takeOut(composer, site, leftover.length);
    if (leftoverLength(draftOf(composer)) > 0) return undefined;
    return !due || (await putInFront(composer, site, due)) ? due : undefined;
  }

  async function attempt(gesture: Gesture): Promise<Result> {
    const visit = chat.get()?.visit;
    await waitFor(() => isLoaded(tab), STORAGE_PATIENCE_MS);
    const composer = tab.findComposer();
    if (!composer || !visit?.isAlive()) return 'left';
    if (!(await waitFor(() => offersSend(composer), SEND_PATIENCE_MS))) {
      replay(gesture, composer);
      return 'left';
    }
    if (!isLoaded(tab)) notices.show({ tone: 'error', text: t('noticeStorageSlow') });

    // Chromium takes half as long again to insert while it is still dispatching the user's key.
    await sleep(0);
    if (!visit.isAlive()) return 'left';
    const prefix = await prepare(composer);
    if (prefix === undefined) return 'refused';
    const delivery = await courier.deliver(composer, gesture);
    const current = tab.findComposer();
    if (delivery !== 'sent' && current && visit.isAlive()) {
      if (isSameText(draftOf(current).slice(0, prefix.length), prefix))
        await takeOut(current, site, prefix.length);
    }
    return delivery;
  }

  const withComposer = (label: string, run: (composer: Composer) => unknown): NoticeAction => ({
    label,
    run() {
      const composer = tab.findComposer();
      if (composer) run(composer);
    },
  });

  function breakLine(gesture: Gesture): void {
    const editor = tab.findComposer()?.editor;
    if (!editor) return;
    editor.focus();
    typeLineBreak(editor);
    onLineBreak(gesture);
  }

  function explain(result: Result, gesture: Gesture): void {
    const fail = (text: string, ...actions: (NoticeAction | CopyAction)[]): void =>
      void notices.show({ tone: 'error', text, actions });
    const sendWithout = withComposer(t('actionSendWithout'), async (composer) => {
      const delivery = await hold.during(() => courier.deliver(composer, BUTTON));
      if (delivery !== 'sent' && delivery !== 'left') fail(t('noticeNothing', site.name));
    });

    if (result === 'line-break') {
      onLineBreak(gesture);
      notices.show({ tone: 'info', text: t('noticeLineBreak') });
    } else if (result === 'key-ignored') {
      const newLine = { label: t('actionNewLine'), run: () => breakLine(gesture) };
      const sendNow = withComposer(t('actionSend'), () => send(BUTTON));
      notices.show({ tone: 'question', text: t('noticeKeyIgnored', site.name), actions: [sendNow, newLine] });
    } else if (result === 'refused') {
      const composer = tab.findComposer();
      const copies = dueText(tab, composer ? draftOf(composer) : '');
      fail(t('noticeRefused', site.name), sendWithout, { label: t('actionCopyProtocol'), copies });
    } else if (result === 'nothing') {
      fail(t('noticeNothing', site.name), withComposer(t('actionAddOnly'), prepare));
    } else if (result === 'send-disabled') fail(t('noticeSendDisabled', site.name), sendWithout);
    else if (result === 'draft-changed') fail(t('noticeDraftChanged'));
  }

  async function send(gesture: Gesture): Promise<Result> {
    if (hold.isActive.get()) return 'left';
    const result = await hold.during(
      () => attempt(gesture),
      (outcome) => (outcome === 'line-break' && gesture.type === 'key' ? gesture.key : undefined),
    );
    if (tab.isAlive()) explain(result, gesture);
    return result;
  }

  return { send, breakLine };
}
