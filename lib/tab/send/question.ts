import { t } from '@/lib/shared/i18n';
import type { Context } from '../context';
import { SHORT_MS } from '../draft/delays';
import { readSelection, select } from '../draft/draft';
import { typeLineBreak } from '../draft/editing';
import type { NoticeAction } from '../notices';
import type { Gesture } from './gesture';

/** Asks whether a key meant "yes" or a new line, where the site cannot be left to decide. */
export interface KeyQuestion {
  text: string;
  yes?: NoticeAction;
  /** The key, pressed again, answers yes. */
  acceptsRepeat?: boolean;
  onNewLine?(): void;
}

export interface KeyQuestions {
  /** The focus stays in the draft. Typing on answers "not yet", and the key then makes its line break. */
  ask(question: KeyQuestion): void;
  /** Returns whether the gesture was an answer to the open question. */
  takeGesture(gesture: Gesture): boolean;
}

export function createKeyQuestions(tab: Context): KeyQuestions {
  const { site, notices, queue, input } = tab;
  let takeRepeat: ((isChord: boolean) => void) | undefined;

  function ask({ text, yes, acceptsRepeat, onNewLine }: KeyQuestion): void {
    const editor = tab.findComposer()?.editor;
    if (!editor) return;
    const selection = readSelection(editor, site);
    function breakLine(): void {
      if (!editor?.isConnected) return;
      select(editor, site, ...selection);
      typeLineBreak(editor);
      onNewLine?.();
    }
    const newLine = { label: t('actionNewLine'), run: () => queue.run(breakLine) };
    const dismiss = notices.show({ tone: 'question', text, actions: yes ? [yes, newLine] : [newLine] });

    let presses = 1;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const forgetLineBreaks = input.breakLineIfTypedOn(() => presses, dismiss);
    const stop = notices.subscribe(() => {
      stop();
      forgetLineBreaks();
      clearTimeout(timer);
      takeRepeat = undefined;
    });
    if (!yes || !acceptsRepeat) return;
    takeRepeat = (isChord) => {
      presses++;
      clearTimeout(timer);
      // Enter twice is also how a blank line is typed, so it means yes only if no typing follows.
      timer = setTimeout(
        () => {
          dismiss();
          yes.run();
        },
        isChord ? 0 : SHORT_MS,
      );
    };
  }

  return {
    ask,
    takeGesture(gesture) {
      if (gesture.type !== 'key' || !takeRepeat) return false;
      takeRepeat(gesture.key === 'mod-enter');
      return true;
    },
  };
}
