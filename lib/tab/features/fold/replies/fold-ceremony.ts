import { t } from '@/lib/shared/i18n';
import type { PageCeremony } from '@/lib/tab/chat/reply-ceremony';
import { button, element } from '@/lib/tab/dock/element';
import { addStyles } from '@/lib/tab/dock/styles';
import { DISPLAY } from '@/lib/tab/leftovers';
import { hideElement } from '../hide';
import { keepStill } from './keep-still';
import styles from './label.css?inline';

/** A label, and the blocks that it hides. It lasts while they stream, so that a fold that the user opened stays open. */
export interface CeremonyFold {
  show(found: PageCeremony, title: string): void;
  /**
   * Adds the blocks that follow the fold's last one, until the next `show`. Returns whether `node` is among
   * them all.
   */
  grow(node: Node): boolean;
  isOpen(): boolean;
  /** False once the site has replaced any of the nodes. */
  isIntact(): boolean;
  /** Shows our own Copy button, for a page where we cannot find the site's. */
  offerCopy(isOffered: boolean): void;
  undo(): void;
}

function setText(node: HTMLElement, text: string): void {
  if (node.textContent !== text) node.textContent = text;
}

/** All of the label's text is in a shadow root, so code that reads the reply's text does not pick it up. */
export function createCeremonyFold(kind: string, onToggle: () => void, onCopy: () => void): CeremonyFold {
  const label = document.createElement('sis-ceremony');
  const reveals = new Map<HTMLElement, () => void>();
  let blocks: HTMLElement[] = [];
  const isOpen = (): boolean => label.hasAttribute('open');

  function hideOnly(wanted: HTMLElement[]): void {
    for (const [block, reveal] of reveals) {
      if (wanted.includes(block)) continue;
      reveal();
      reveals.delete(block);
    }
    for (const block of wanted) if (!reveals.has(block)) reveals.set(block, hideElement(block));
  }

  function flip(): void {
    toggle.ariaExpanded = String(label.toggleAttribute('open'));
    hideOnly(isOpen() ? [] : blocks);
    onToggle();
  }

  const toggle = button({ 'aria-expanded': 'false' }, () => keepStill(label, flip));
  const notes = element('span', { 'data-part': 'notes', dir: 'auto' });
  const copy = button({ 'data-part': 'copy', hidden: '' }, onCopy, t('copyAnswer'));
  const line = element('div', {}, toggle, notes, copy);
  label.dataset.part = `${kind}-fold`;
  label.style.display = DISPLAY.ours;
  addStyles(label.attachShadow({ mode: 'open' }), styles).append(line);

  return {
    show({ ceremony, elements }, title) {
      blocks = elements;
      if (label.nextSibling !== blocks[0]) blocks[0]?.before(label);
      hideOnly(isOpen() ? [] : blocks);
      line.hidden = !ceremony.hasLabel;
      setText(toggle, title);
      setText(notes, ceremony.notes.join('\n'));
    },
    grow(node) {
      for (
        let next = blocks.at(-1)?.nextElementSibling;
        next instanceof HTMLElement;
        next = next.nextElementSibling
      )
        blocks = [...blocks, next];
      hideOnly(isOpen() ? [] : blocks);
      return blocks.some((block) => block.contains(node));
    },
    isOpen,
    isIntact: () => label.isConnected && blocks.every(({ isConnected }) => isConnected),
    offerCopy(isOffered) {
      copy.hidden = !isOffered;
    },
    undo() {
      hideOnly([]);
      label.remove();
    },
  };
}
