import { t } from '@/lib/shared/i18n';
import { createCell, type Observable } from '@/lib/shared/observable';

export interface NoticeAction {
  label: string;
  run(): void;
  /** Only for a notice that the user opened. One that comes unasked must leave the focus in the draft. */
  takesFocus?: boolean;
  /** The notice stays after this action. */
  keepsNotice?: boolean;
  /** The notice stays after this action if the user has typed in its form. */
  keepsForm?: boolean;
}

/** Puts a text on the clipboard, and says in its own label whether that worked. The notice stays. */
export interface CopyAction {
  label: string;
  copies: string;
}

/** Fields that a notice offers. They never take the focus. While they are being filled in, their notice stays beside any later one. */
export interface NoticeForm {
  /** A `suggestion` is shown in an empty field when it arrives. Like typed text, it counts only once it is saved. */
  fields: { label: string; value: string; suggestion?: Promise<string | undefined> }[];
  /** Resolves with the notice's new text. */
  save(values: string[]): Promise<string>;
}

/** A button that copies the user's message, for when its text is no longer in any composer. */
export const copyMessage = (copies: string): CopyAction => ({ label: t('actionCopyMessage'), copies });

/** A line beside the composer. `info` goes by itself unless it has actions; `done` goes unless it warns or is in use; the others stay. */
export interface Notice {
  tone: 'info' | 'done' | 'progress' | 'question' | 'error';
  text: string;
  /** Shown under the text, line breaks kept. */
  detail?: string;
  /** What fell short in something that was done. */
  warning?: string;
  form?: NoticeForm;
  actions?: (NoticeAction | CopyAction)[];
}

export interface Notices extends Observable<Notice | undefined> {
  /** Replaces the current notice. Returns the way to take this one down, if it still shows. */
  show(notice: Notice): () => void;
  clear(): void;
  /** Adds an action to every failure from now on. */
  offerOnErrors(action: NoticeAction): void;
}

const INFO_MS = 7000;

export function createNotices(): Notices {
  const current = createCell<Notice | undefined>(undefined);
  const errorActions: NoticeAction[] = [];
  return {
    ...current,
    offerOnErrors: (action) => void errorActions.push(action),
    clear: () => current.set(undefined),
    show(asked) {
      const notice =
        asked.tone === 'error' ? { ...asked, actions: [...(asked.actions ?? []), ...errorActions] } : asked;
      const dismiss = (): void => {
        if (current.get() === notice) current.set(undefined);
      };
      current.set(notice);
      if (notice.tone === 'info' && !notice.actions) setTimeout(dismiss, INFO_MS);
      return dismiss;
    },
  };
}
