import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { bodyOf } from '@/lib/pages/collected/several-items';
import { type Fields, readFields } from '@/lib/shared/collected/fields';
import type { StoredItem } from '@/lib/shared/collected/item';
import { type StringKey, t } from '@/lib/shared/i18n';
import type { Run } from '../controls/use-run';
import { askToErase, copy, insert, moveToBin, restore, restoreOriginal } from './item-actions';
import { ItemEditor, type UnsavedEdit } from './item-editor';
import { Markdown } from './markdown';
import { useHighlights } from './use-highlights';
import { useUnsaved } from './use-unsaved';

const FORMS = ['collectedFormatted', 'collectedRaw', 'collectedOriginal'] as const;
/** Laying out megabytes of text would freeze the panel. */
const LONGEST_SHOWN = 200_000;

/** An open item. Copy and Insert take what is shown: the item's own words, or the whole stored text. */
export function ItemDetail({
  item,
  terms,
  run,
}: {
  item: StoredItem;
  terms: string[];
  run: Run;
}): JSX.Element {
  const { seq, text, original, url } = item;
  const [chosen, setChosen] = useState<(typeof FORMS)[number]>('collectedFormatted');
  const [unsaved, setUnsaved] = useUnsaved<UnsavedEdit>(item.id);
  const switcher = useRef<HTMLFieldSetElement>(null);
  const body = useMemo(() => bodyOf(text), [text]);
  const highlighted = useHighlights(terms);
  const versions = { collectedFormatted: body, collectedRaw: text, collectedOriginal: original };
  const form = versions[chosen] === undefined ? 'collectedRaw' : chosen;
  const shown = versions[form] as string;
  const action = (label: StringKey, work: Parameters<Run>[0]): JSX.Element => (
    <button key={label} type="button" onClick={() => run(work)}>
      {t(label)}
    </button>
  );

  function stopEditing(): void {
    setUnsaved(undefined);
    // The editor is about to go, and would take the focus with it.
    setTimeout(() => switcher.current?.querySelector<HTMLElement>('[aria-pressed=true]')?.focus());
  }
  if (unsaved) {
    const onInput = (fields: Fields): void => setUnsaved({ ...unsaved, fields });
    return <ItemEditor item={item} {...unsaved} onInput={onInput} onDone={stopEditing} run={run} />;
  }

  return (
    <div class="collected-detail stacked">
      <fieldset class="collected-forms" ref={switcher} aria-label={t('collectedShowAs')}>
        {FORMS.filter((name) => versions[name] !== undefined).map((name) => (
          <button key={name} type="button" aria-pressed={name === form} onClick={() => setChosen(name)}>
            {t(name)}
          </button>
        ))}
      </fieldset>
      <div ref={highlighted}>
        {form === 'collectedFormatted' ? (
          <Markdown text={shown.slice(0, LONGEST_SHOWN)} />
        ) : (
          <pre class="collected-raw">{shown.slice(0, LONGEST_SHOWN)}</pre>
        )}
      </div>
      {shown.length > LONGEST_SHOWN && (
        <p class="hint">{t('collectedCut', LONGEST_SHOWN.toLocaleString())}</p>
      )}
      <div class="row collected-actions">
        {action('collectedCopy', () => copy(shown))}
        {item.deletedAt !== undefined
          ? [
              action('collectedRestore', () => restore([seq])),
              action('collectedErase', () => askToErase([seq], run)),
            ]
          : [
              action('collectedInsert', () => insert(shown)),
              form === 'collectedOriginal'
                ? action('collectedRestoreOriginal', () => restoreOriginal(item, run))
                : action(
                    'collectedEdit',
                    async () => void setUnsaved({ from: text, fields: readFields(text) }),
                  ),
              action('collectedDelete', () => moveToBin([seq], run)),
            ]}
        {url && (
          <a href={url} target="_blank" rel="noreferrer">
            {t('collectedOpenChat')}
          </a>
        )}
      </div>
    </div>
  );
}
