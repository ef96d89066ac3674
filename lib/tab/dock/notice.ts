import { t } from '@/lib/shared/i18n';
import type { Context } from '../context';
import type { CopyAction, Notice, NoticeAction } from '../notices';
import type { Dock } from './dock';
import { button, element } from './element';
import { type DrawnForm, drawForm } from './notice-form';
import styles from './notice-form.css?inline';
import { addStyles } from './styles';

const DONE_MS = 10_000;

function drawCopy({ label, copies }: CopyAction): HTMLElement {
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(copies).then(
      () => node.replaceChildren(t('actionCopied')),
      () => node.replaceChildren(t('actionCopyFailed')),
    );
  const node: HTMLElement = button({}, copy, label);
  return node;
}

interface Card {
  notice: Notice;
  node: HTMLElement;
  form?: DrawnForm;
}

/** Draws the current notice, and keeps any earlier one whose form the user is filling in. */
export function mountNotices(tab: Context, dock: Dock): void {
  const { notices } = tab;
  const live = element('div', { class: 'live', role: 'status' });
  const cards = new Set<Card>();
  addStyles(dock.root, styles);
  dock.stack.append(live);

  const hasFocus = (node: Node | undefined): boolean => node?.contains(dock.root.activeElement) ?? false;
  const isBeingFilledIn = ({ form }: Card): boolean => hasFocus(form?.node) || Boolean(form?.isEdited());

  function returnFocus(from: Node | undefined): void {
    if (hasFocus(from)) tab.findComposer()?.editor.focus();
  }

  function remove(card: Card): void {
    cards.delete(card);
    card.node.remove();
  }

  function close(card: Card): void {
    returnFocus(card.node);
    remove(card);
    if (notices.get() === card.notice) notices.clear();
  }

  function drawAction(card: Card, { label, run, keepsNotice, keepsForm }: NoticeAction): HTMLElement {
    function onClick(): void {
      if (!keepsNotice && !(keepsForm && card.form?.isEdited())) close(card);
      run();
    }
    return button({}, onClick, label);
  }

  function dismissWhenIdle(card: Card): void {
    setTimeout(() => {
      if (!cards.has(card)) return;
      if (card.node.matches(':hover, :focus-within') || isBeingFilledIn(card)) dismissWhenIdle(card);
      else close(card);
    }, DONE_MS);
  }

  function draw(notice: Notice): void {
    const { tone, text, detail, warning, form, actions = [] } = notice;
    const heading = element('span', {}, text);
    const node = element('div', { class: 'card', 'data-part': 'notice', 'data-tone': tone });
    const card: Card = { notice, node };
    card.form =
      form &&
      drawForm(form, (saved) => {
        heading.textContent = saved;
        returnFocus(card.form?.node);
        card.form?.node.remove();
      });
    const buttons = actions.map((action) =>
      'copies' in action ? drawCopy(action) : drawAction(card, action),
    );
    const parts = [
      heading,
      tone !== 'progress' &&
        button({ class: 'close', 'aria-label': t('actionDismiss') }, () => close(card), '✕'),
      detail !== undefined && element('pre', { class: 'detail', tabindex: '0' }, detail),
      warning && element('span', { class: 'warning' }, warning),
      card.form?.node,
      buttons.length > 0 && element('div', { class: 'actions' }, ...buttons),
    ];
    node.append(...parts.filter((part) => part instanceof Node));
    cards.add(card);
    live.append(node);
    if (tone === 'done' && !warning) dismissWhenIdle(card);
    buttons[actions.findIndex((action) => 'takesFocus' in action && action.takesFocus)]?.focus();
  }

  notices.subscribe((notice) => {
    for (const card of cards) if (!isBeingFilledIn(card)) remove(card);
    if (notice) draw(notice);
  });
  dock.onKey(({ key, keyCode, isComposing }, target) => {
    const card = [...cards].find(({ node }) => node.contains(target));
    // Enter and Escape also end an input method's composition.
    if (!card || isComposing || keyCode === 229) return;
    if (key === 'Escape') close(card);
    else if (key === 'Enter' && target.matches('input')) void card.form?.submit();
  });
}
