import type { Ceremony } from '@/lib/protocol/ceremony/ceremony';
import { t } from '@/lib/shared/i18n';
import { FOLDED } from '@/lib/sites/visible';
import type { PageCeremony } from '@/lib/tab/chat/reply-ceremony';
import { button, element } from '@/lib/tab/dock/element';
import { DISPLAY } from '@/lib/tab/leftovers';
import { keepStill } from './keep-still';
import styles from './label.css?inline';

export interface CeremonyFold {
  label: HTMLElement;
  undo(): void;
}

function labelFor(ceremony: Ceremony): string {
  if (ceremony.kind === 'boot') return t('cycleAcknowledged', ceremony.cycle);
  const { confidence, violations } = ceremony;
  const count = violations === 0 ? 'foldNoViolation' : violations === 1 ? 'foldViolation' : 'foldViolations';
  const facts = [
    confidence && t('foldConfidence', t(`checkValue_${confidence}`)),
    violations !== undefined && t(count, violations),
  ].filter(Boolean);
  return facts.length > 0 ? t('foldReport', facts.join(', ')) : t('statusReport');
}

function hide(block: HTMLElement): () => void {
  const { style } = block;
  const original = style.display;
  block.setAttribute(FOLDED, '');
  style.setProperty('display', DISPLAY.replaced, 'important');
  return () => {
    block.removeAttribute(FOLDED);
    style.display = original;
    if (!block.getAttribute('style')) block.removeAttribute('style');
  };
}

/** Hides the blocks behind a label. All its text is in a shadow root, so whatever reads the reply passes it by. */
export function foldCeremony({ ceremony, elements }: PageCeremony): CeremonyFold {
  const label = document.createElement('sis-ceremony');
  let reveals: (() => void)[] = [];
  function setOpen(isOpen: boolean): void {
    for (const reveal of reveals) reveal();
    reveals = isOpen ? [] : elements.map(hide);
    toggle.ariaExpanded = String(isOpen);
  }
  const toggle = button({}, () => keepStill(label, () => setOpen(reveals.length > 0)), labelFor(ceremony));
  label.dataset.part = `${ceremony.kind}-fold`;
  label.style.display = DISPLAY.ours;
  label.attachShadow({ mode: 'open' }).append(element('style', {}, styles), toggle);
  elements[0]?.before(label);
  setOpen(false);

  // The sites reuse nodes for other text, which must not stay hidden until our next look.
  const changes = new MutationObserver(undo);
  for (const block of elements)
    changes.observe(block, { childList: true, characterData: true, subtree: true });
  function undo(): void {
    changes.disconnect();
    setOpen(true);
    label.remove();
  }
  return { label, undo };
}
