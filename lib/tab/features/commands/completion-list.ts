import { completeCommand } from '@/lib/protocol/commands/completions';
import { t } from '@/lib/shared/i18n';
import { element, onUserClick } from '@/lib/tab/dock/element';
import { typeLineBreak, typeText } from '@/lib/tab/draft/editing';
import { listenToUser } from '@/lib/tab/draft/own-events';
import { listen } from '@/lib/tab/lifetime';
import { type CaretLine, isCaretInFence, readCaretLine } from './caret-line';
import type { CommandsNeeds } from './needs';

export interface CompletionList {
  /** For a key pressed in the composer. Returns whether the list took it. */
  takeKey(event: KeyboardEvent): boolean;
  /** Accepts the option that an arrow key has chosen, if one has. */
  takeEnter(): boolean;
}

const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1 };
const CARET_KEYS = /^(?:Arrow|Page|Home$|End$|Enter$)/;

/** Offers commands while one is being typed. The focus never leaves the composer. */
export function mountCompletionList(tab: CommandsNeeds): CompletionList {
  const { site, view, preferences, dock } = tab;
  const list = element('div', { role: 'listbox', 'aria-label': t('completionList') });
  const keys = element('p', { class: 'keys' });
  const card = element('div', { class: 'card', 'data-part': 'completions', hidden: '' }, list, keys);
  const announcer = element('div', { class: 'unseen', role: 'status', 'data-part': 'completion-status' });
  dock.stack.append(card, announcer);

  /** False when the caret was moved here and not typed here. The list then stays closed. */
  let isTyping = true;
  /** Set by Escape or a code fence, until the line stops looking like a command. */
  let isRefused = false;
  let line: CaretLine | undefined;
  let options: string[] = [];
  /** Undefined until an arrow key is pressed: Tab takes the first option, and Enter stays the site's. */
  let chosen: number | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function drawOption(text: string, index: number): HTMLElement {
    const isCurrent = index === (chosen ?? 0);
    const option = element('div', { role: 'option', 'aria-selected': String(isCurrent) }, text);
    onUserClick(option, () => accept(index));
    return option;
  }

  function draw(): void {
    const index = chosen ?? 0;
    const current = options[index];
    card.hidden = !current;
    card.toggleAttribute('data-chosen', chosen !== undefined);
    list.replaceChildren(...options.map(drawOption));
    keys.textContent = t(chosen === undefined ? 'completionKeys' : 'completionKeysChosen');
    announcer.textContent = current ? t('completionAnnouncement', current, index + 1, options.length) : '';
    if (chosen !== undefined) list.children[chosen]?.scrollIntoView({ block: 'nearest' });
  }

  function refresh(): void {
    clearTimeout(timer);
    const editor = tab.findComposer()?.editor;
    const { power, setup } = preferences.get();
    const isLive = isTyping && power === 'on' && editor === document.activeElement;
    const textBefore = line?.text;
    line = isLive ? readCaretLine(editor) : undefined;
    const matches = line ? completeCommand(line.text, setup.vocabulary) : [];
    if (matches.length === 0) isRefused = false;
    else if (editor && options.length === 0) isRefused ||= isCaretInFence(editor, site);

    const next = isRefused ? [] : matches;
    const isRetyped = chosen !== undefined && line?.text !== textBefore;
    if (!isRetyped && next.join('\n') === options.join('\n')) return;
    options = next;
    chosen = undefined;
    draw();
  }

  function refreshSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(refresh);
  }

  function close(): void {
    isTyping = false;
    refresh();
  }

  function accept(index: number): void {
    const editor = tab.findComposer()?.editor;
    const text = options[index];
    if (!editor || !text) return;
    const typed = line;
    void tab.queue.run(async () => {
      typed?.select();
      typeText(editor, text);
      // Lexical draws an edit in a microtask.
      await Promise.resolve();
      // A command counts only on a line of its own. Collect always has more to come, and the others may.
      if (text === 'Function: Collect') typeLineBreak(editor);
      else tab.input.breakLineIfTypedOn(() => 1);
      close();
    });
  }

  function takeEnter(): boolean {
    if (chosen !== undefined) refresh();
    if (chosen === undefined) return false;
    accept(chosen);
    return true;
  }

  function takeKey({ key, shiftKey, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean {
    const step = STEPS[key];
    if (shiftKey || ctrlKey || altKey || metaKey) return false;
    if (key === 'Enter') return takeEnter();
    if (!step && key !== 'Tab' && key !== 'Escape') return false;
    // A quick typist's key can come before the list has caught up.
    refresh();
    if (options.length === 0) return false;
    if (step) {
      chosen = ((chosen ?? 0) + step + options.length) % options.length;
      draw();
    } else if (key === 'Tab') accept(chosen ?? 0);
    else {
      isRefused = true;
      refresh();
    }
    return true;
  }

  listenToUser(tab, 'input', (event) => {
    isTyping = !(event as InputEvent).isComposing;
    refreshSoon();
  });
  listen(tab, 'focusout', close);
  listen(tab, 'pointerdown', (event) => event.composedPath().includes(card) || close());
  card.addEventListener('mousedown', (event) => event.preventDefault());
  // The site may empty the composer, or the extension be paused, with the list open.
  view.subscribe(() => options.length > 0 && refresh());
  preferences.subscribe(refresh);
  refresh();

  return {
    takeEnter,
    takeKey(event) {
      if (takeKey(event)) return true;
      if (CARET_KEYS.test(event.key)) close();
      // The editors may handle these without an input event.
      else if (event.key === 'Backspace' || event.key === 'Delete') {
        isTyping = true;
        refreshSoon();
      }
      return false;
    },
  };
}
