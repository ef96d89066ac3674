import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import type { NoticeForm } from '../notices';
import { button, element } from './element';

export interface DrawnForm {
  node: HTMLElement;
  /** The user has typed in it, and has not saved yet. */
  isEdited(): boolean;
  submit(): Promise<void>;
}

/** The fields of a notice. They are in no `<form>`, because the page's scripts could submit that. */
export function drawForm({ fields, save }: NoticeForm, onSaved: (text: string) => void): DrawnForm {
  let hasTyped = false;
  const inputs = fields.map(({ label, value, suggestion }) => {
    const input = element('input', { 'aria-label': label, value, dir: 'auto' });
    input.addEventListener('input', () => {
      hasTyped = true;
      offerSave();
    });
    void suggestion?.then((suggested = '') => {
      // This sets the default value, which the browser shows only in a field that has not been typed in.
      input.defaultValue = suggested;
      offerSave();
    });
    return input;
  });
  const saveButton = button({ hidden: '' }, submit, t('collectedSave'));
  const failure = element('span', { class: 'warning', hidden: '' });
  const labels = inputs.map((input) => element('label', { 'data-name': input.ariaLabel as string }, input));
  const node = element('div', { class: 'fields' }, ...labels, saveButton, failure);
  const values = (): string[] => inputs.map(({ value }) => value.trim());
  const isChanged = (): boolean => values().some((value, index) => value !== fields[index]?.value);

  function offerSave(): void {
    saveButton.hidden = !isChanged();
  }

  async function submit(): Promise<void> {
    if (!isChanged()) return;
    const saved = values();
    try {
      const text = await save(saved);
      // If the user typed more during the write, keep the form open so that they can save that too.
      if (values().some((value, index) => value !== saved[index])) return;
      hasTyped = false;
      onSaved(text);
    } catch (error) {
      failure.textContent = t('captureNotSaved', reasonOf(error));
      failure.hidden = false;
    }
  }

  return { node, submit, isEdited: () => hasTyped && isChanged() };
}
