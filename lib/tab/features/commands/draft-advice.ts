import { type Advice, adviseOn } from '@/lib/protocol/commands/advice';
import type { Problem } from '@/lib/protocol/commands/module-language';
import { SYNTAX_SIGNS } from '@/lib/protocol/commands/syntax-signs';
import { CAUTION, WRAPPERS } from '@/lib/protocol/commands/wrappers';
import { t } from '@/lib/shared/i18n';
import { button, element } from '@/lib/tab/dock/element';
import { readDraft, select } from '@/lib/tab/draft/draft';
import { typeText } from '@/lib/tab/draft/editing';
import { frontOf } from '@/lib/tab/draft/split-draft';
import { listen } from '@/lib/tab/lifetime';
import type { CommandsNeeds } from './needs';

/** The draft is parsed in a pause in the typing, never in a keystroke. */
const PAUSE_MS = 500;
const MOST_PROBLEMS = 3;
const NOTHING: Advice = { problems: [] };
const WORDING = {
  unclosed: 'adviceUnclosed',
  mismatched: 'adviceMismatched',
  unopened: 'adviceUnopened',
  'stray-caution': 'adviceStrayCaution',
} as const;

/** Marks text as code for `drawLine`. Line breaks are safe marks, since no command or token holds one. */
const asCode = (text: string): string => `\n${text}\n`;

function drawLine(line: string): HTMLElement {
  const parts = line.split('\n').map((part, index) => (index % 2 ? element('code', {}, part) : part));
  return element('p', {}, ...parts);
}

function describe({ kind, line, wrapper }: Problem): string {
  const { open = CAUTION, close = '' } = WRAPPERS.find(({ name }) => name === wrapper) ?? {};
  return t(WORDING[kind], line, asCode(open), asCode(close));
}

function adviceLines({ nearMiss, problems }: Advice): string[] {
  return [
    ...(nearMiss ? [t('adviceNearMiss', asCode(nearMiss.typed), asCode(nearMiss.suggestion))] : []),
    ...problems.slice(0, MOST_PROBLEMS).map(describe),
    ...(problems.length > MOST_PROBLEMS ? [t('adviceMore', problems.length - MOST_PROBLEMS)] : []),
  ];
}

/** Points out near misses and malformed wrappers beside the composer. It never stands in the way of a send. */
export function mountDraftAdvice(tab: CommandsNeeds): void {
  const { site, view, notices, preferences, dock, sends } = tab;
  const live = element('div', { class: 'live advice', role: 'status' });
  dock.stack.append(live);
  let timer: ReturnType<typeof setTimeout> | undefined;
  /** Dismissed advice stays away until it changes. */
  let latestAdvice = '';
  let cached: { text: string; advice: Advice } = { text: '', advice: NOTHING };

  function adviceFor(text: string): Advice {
    const { power, setup } = preferences.get();
    if (power !== 'on' || !SYNTAX_SIGNS.test(text)) return NOTHING;
    if (text !== cached.text) cached = { text, advice: adviseOn(text, setup.vocabulary) };
    return cached.advice;
  }

  function readWords(): { editor?: HTMLElement; start: number; words: string } {
    const editor = tab.findComposer()?.editor;
    const draft = editor ? readDraft(editor, site) : '';
    const start = frontOf(tab, draft).ownLength;
    return { editor, start, words: draft.slice(start) };
  }

  function correctNearMiss(): void {
    const { editor, start, words } = readWords();
    const { nearMiss } = adviceFor(words);
    if (editor && nearMiss && words.startsWith(nearMiss.typed, nearMiss.offset)) {
      select(editor, site, start + nearMiss.offset, start + nearMiss.offset + nearMiss.typed.length);
      typeText(editor, nearMiss.suggestion);
    }
    refreshSoon(0);
  }

  function dismiss(): void {
    live.replaceChildren();
    tab.findComposer()?.editor.focus();
  }

  function draw(found: Advice): void {
    const lines = adviceLines(found);
    if (lines.join('\n') === latestAdvice) return;
    latestAdvice = lines.join('\n');
    live.replaceChildren();
    if (lines.length === 0) return;
    const correct =
      found.nearMiss &&
      button({}, () => tab.queue.run(correctNearMiss), t('adviceUse', found.nearMiss.suggestion));
    live.append(
      element(
        'div',
        { class: 'card', 'data-part': 'advice' },
        element('div', {}, ...lines.map(drawLine)),
        button({ class: 'close', 'aria-label': t('actionDismiss') }, dismiss, '✕'),
        element('div', { class: 'footer' }, correct, element('span', {}, t('adviceSendable'))),
      ),
    );
  }

  function refreshSoon(ms: number = PAUSE_MS): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      timer = undefined;
      if (tab.isAlive()) draw(adviceFor(readWords().words));
    }, ms);
  }

  // The editors handle Backspace, undo, cut and paste without an input event.
  for (const type of ['input', 'keyup', 'cut', 'paste', 'drop', 'focusin'] as const)
    listen(tab, type, () => refreshSoon());
  view.subscribe(() => latestAdvice && timer === undefined && refreshSoon());
  preferences.subscribe(() => {
    cached = { text: '', advice: NOTHING };
    refreshSoon(0);
  });
  dock.onKey(({ key }, target) => key === 'Escape' && live.contains(target) && dismiss());
  sends.onSent((words) => {
    draw(NOTHING);
    // After a quick send the user has not seen the hint, and would believe that the mistyped command worked.
    const { nearMiss } = adviceFor(words);
    if (nearMiss && !notices.get())
      notices.show({ tone: 'info', text: t('adviceSentNearMiss', nearMiss.typed, nearMiss.suggestion) });
  });
  refreshSoon();
}
