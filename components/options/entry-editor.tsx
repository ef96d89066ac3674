import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Entry, entryProblems, hasPlainBraces, putEntry } from '@/lib/pages/options/own-entries';
import { type OwnKind, tidyName } from '@/lib/pages/options/own-names';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import { Switch } from '../controls/switch';
import { EditForm } from './edit-form';
import { ENTRY_WORDING } from './entry-wording';
import { Field } from './field';
import { useSave } from './use-save';

const BLANK: Entry = { name: '', purpose: '', text: '' };

interface EntryEditorProps {
  kind: OwnKind;
  settings: Settings;
  /** Absent for a new entry. */
  original?: Entry;
  onClose(savedName?: string): void;
}

export function EntryEditor({ kind, settings, original, onClose }: EntryEditorProps): JSX.Element {
  const wording = ENTRY_WORDING[kind];
  const [save, failure] = useSave();
  const initial = { ...(original ?? BLANK), hasFields: !hasPlainBraces(original ?? BLANK) };
  const [typed, setTyped] = useState(initial);
  const [isChecked, setChecked] = useState(false);
  const entry = { ...typed, name: tidyName(typed.name), purpose: typed.purpose.trim() };
  const problems = entryProblems(kind, settings, entry, original?.name);
  const field = (key: 'name' | 'purpose' | 'text') => ({
    value: typed[key],
    onInput: (value: string) => setTyped((before) => ({ ...before, [key]: value })),
  });

  async function submit(): Promise<void> {
    const hasProblem = Boolean(problems.name ?? problems.text);
    setChecked(hasProblem);
    if (hasProblem) return;
    if (await save((stored) => putEntry(kind, stored, entry, original?.name))) onClose(entry.name);
  }

  return (
    <EditForm
      label={original ? t('optionsEditNamed', original.name) : t(wording.add)}
      isChanged={JSON.stringify(typed) !== JSON.stringify(initial)}
      onSave={submit}
      onClose={() => onClose()}
    >
      <Field
        {...field('name')}
        label={t('optionsName')}
        hint={t(wording.nameHint, entry.name || '…')}
        problem={isChecked ? problems.name : undefined}
      />
      {kind === 'mode' && (
        <Field {...field('purpose')} label={t('optionsPurpose')} hint={t('optionsPurposeHint')} />
      )}
      <Field
        {...field('text')}
        label={t(wording.text)}
        rows={6}
        hint={t(original ? wording.editHint : wording.textHint)}
        problem={isChecked ? problems.text : undefined}
      />
      {kind === 'template' && typed.text.includes('{{') && (
        <Switch
          label={t('templateFillIn')}
          checked={typed.hasFields}
          onChange={(hasFields) => setTyped((before) => ({ ...before, hasFields }))}
        >
          {t(typed.hasFields ? 'templateFillInOn' : 'templateFillInOff')}
        </Switch>
      )}
      {failure}
    </EditForm>
  );
}
