import type { JSX, RefObject } from 'preact';
import type { SearchResult } from '@/lib/pages/collected/search';
import type { Fields } from '@/lib/shared/collected/fields';
import { t } from '@/lib/shared/i18n';

const LABELS = [
  ['domain', 'collectedDomain'],
  ['project', 'collectedProject'],
  ['title', 'collectedTitle'],
] as const;

interface Props {
  fields: Fields;
  rows: number;
  bodyRef: RefObject<HTMLTextAreaElement | null>;
  onInput(fields: Fields): void;
}

/** An item's text and its three labels, for adding and for editing. */
export function FieldInputs({ fields, rows, bodyRef, onInput }: Props): JSX.Element {
  const bind = (name: keyof Fields) => ({
    name,
    value: fields[name],
    onInput: ({ currentTarget }: { currentTarget: { value: string } }): void =>
      onInput({ ...fields, [name]: currentTarget.value }),
  });
  return (
    <>
      <label>
        {t('collectedItem')}
        <textarea ref={bodyRef} rows={rows} dir="auto" {...bind('body')} />
      </label>
      <div class="collected-fields">
        {LABELS.map(([name, label]) => (
          <label key={name}>
            {t(label)}
            <input
              type="text"
              list={name === 'title' ? undefined : `collected-${name}-choices`}
              {...bind(name)}
            />
          </label>
        ))}
      </div>
    </>
  );
}

/** The domains and projects that every `FieldInputs` in the page suggests. */
export function FieldChoices({ found }: { found: SearchResult }): JSX.Element {
  const options = (names: string[]): JSX.Element[] => names.map((name) => <option key={name} value={name} />);
  return (
    <>
      <datalist id="collected-domain-choices">{options(found.domains)}</datalist>
      <datalist id="collected-project-choices">{options(found.projects)}</datalist>
    </>
  );
}
