import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  type Entry,
  entriesOf,
  hasPlainBraces,
  type Removal,
  removalOf,
  removeEntry,
  restoreEntry,
} from '@/lib/pages/options/own-entries';
import type { OwnKind } from '@/lib/pages/options/own-names';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import { EntryEditor } from './entry-editor';
import { ENTRY_WORDING } from './entry-wording';
import { UndoLine } from './undo-line';
import { useFocusAfter } from './use-focus-after';
import { useSave } from './use-save';

/** The user's own modes, or their own templates. */
export function EntriesSection({ kind, settings }: { kind: OwnKind; settings: Settings }): JSX.Element {
  const [save, failure] = useSave();
  const [root, focusAfter] = useFocusAfter();
  // Kept outside the list, so that a change from another tab cannot unmount the editor and lose what was typed.
  const [editing, setEditing] = useState<{ original?: Entry }>();
  const [removals, setRemovals] = useState<Removal[]>([]);
  const entries = entriesOf(kind, settings);

  async function remove(entry: Entry): Promise<void> {
    const before = await save((stored) => removeEntry(kind, stored, entry.name));
    const removal = before && removalOf(kind, before, entry);
    if (!removal || removal.index < 0) return;
    setRemovals((earlier) => [removal, ...earlier]);
    focusAfter('undo 0');
  }

  async function undo(removal: Removal): Promise<void> {
    if (!(await save((stored) => restoreEntry(kind, stored, removal)))) return;
    setRemovals((all) => all.filter((other) => other !== removal));
    if (!editing) focusAfter(`edit ${removal.entry.name}`);
  }

  function closeEditor(savedName?: string): void {
    const name = savedName ?? entries.find((entry) => entry.name === editing?.original?.name)?.name;
    setEditing(undefined);
    focusAfter(name ? `edit ${name}` : 'add');
  }

  return (
    <div ref={root} class="stacked">
      {entries.length === 0 && !editing && <p class="nothing-yet">{t(ENTRY_WORDING[kind].none)}</p>}
      {entries.length > 0 && (
        <ul class="card">
          {entries.map((entry) => (
            <li key={entry.name} class="own-entry">
              <div>
                <strong>{entry.name}</strong>
                <p class="hint">{entry.purpose || entry.text}</p>
                {kind === 'template' && hasPlainBraces(entry) && (
                  <p class="hint">{t('templatePlainBraces')}</p>
                )}
              </div>
              <button
                type="button"
                data-focus={`edit ${entry.name}`}
                aria-label={t('optionsEditNamed', entry.name)}
                disabled={Boolean(editing)}
                onClick={() => setEditing({ original: entry })}
              >
                {t('optionsEdit')}
              </button>
              <button
                type="button"
                class="quiet"
                aria-label={t('optionsDeleteNamed', entry.name)}
                disabled={Boolean(editing)}
                // The next entry moves under the pointer, where a double click would delete it too.
                onClick={({ detail }) => detail < 2 && remove(entry)}
              >
                {t('optionsDelete')}
              </button>
            </li>
          ))}
        </ul>
      )}
      {removals.map((removal, index) => (
        <UndoLine
          key={removal}
          text={t(removal.wasDefault ? 'optionsDeletedDefault' : 'optionsDeleted', removal.entry.name)}
          focusName={`undo ${index}`}
          onUndo={() => undo(removal)}
        />
      ))}
      {failure}
      {editing ? (
        <EntryEditor kind={kind} settings={settings} original={editing.original} onClose={closeEditor} />
      ) : (
        <div class="row">
          <button type="button" data-focus="add" onClick={() => setEditing({})}>
            {t(ENTRY_WORDING[kind].add)}
          </button>
        </div>
      )}
    </div>
  );
}
