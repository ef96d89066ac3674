import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { sizeOf } from '@/lib/pages/options/own-text';
import { readProtocolFile } from '@/lib/pages/options/protocol-file';
import { BUILT_IN_TEXT } from '@/lib/protocol/built-in-text';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import type { Settings } from '@/lib/shared/storage/settings';
import { SITES } from '@/lib/sites/routes';
import { Switch } from '../controls/switch';
import { Choice } from './choice';
import { FileButton } from './file-button';
import { FirstMessageViews } from './first-message-views';
import { ProblemLine } from './problem';
import { ProtocolEditor, ProtocolWarnings } from './protocol-editor';
import { UndoLine } from './undo-line';
import { useFocusAfter } from './use-focus-after';
import { useSave } from './use-save';

export function ProtocolSection({ settings }: { settings: Settings }): JSX.Element {
  const [save, failure] = useSave();
  const [root, focusAfter] = useFocusAfter();
  const [isEditing, setEditing] = useState(false);
  const [file, setFile] = useState<{ loaded?: string; refusal?: string }>({});
  const [removed, setRemoved] = useState<string[]>([]);
  const own = settings.ownProtocol || settings.keptProtocol;

  /** Saves `text` as the user's own protocol, in use or set aside. The text it replaces is offered for Undo. */
  async function store(text: string, isInUse = true): Promise<boolean> {
    setFile({});
    const before = await save({ ownProtocol: isInUse ? text : '', keptProtocol: isInUse ? '' : text });
    if (!before) return false;
    setRemoved((texts) =>
      [...new Set([before.ownProtocol, before.keptProtocol, ...texts])].filter((old) => old && old !== text),
    );
    return true;
  }

  async function load(picked: File): Promise<void> {
    try {
      if (await store(await readProtocolFile(picked)))
        setFile({ loaded: t('optionsFileLoaded', picked.name) });
    } catch (error) {
      setFile({ refusal: reasonOf(error) });
    }
  }

  function closeEditor(): void {
    setEditing(false);
    focusAfter('edit');
  }

  async function storeAndFocus(text: string, name: string): Promise<void> {
    if (await store(text)) focusAfter(name);
  }

  const ownNote = settings.ownProtocol ? sizeOf(own) : t('optionsOwnProtocolKept', sizeOf(own));
  return (
    <div ref={root} class="stacked">
      <fieldset class="choices" aria-label={t('optionsProtocol')}>
        <Choice
          group="protocol"
          label={t('optionsBuiltInProtocol')}
          note={t('optionsBuiltInNote', sizeOf(BUILT_IN_TEXT.full))}
          checked={!settings.ownProtocol}
          onPick={() => store(own, false)}
        />
        <Choice
          group="protocol"
          label={t('optionsOwnProtocol')}
          note={own ? ownNote : t('optionsOwnProtocolNone')}
          checked={Boolean(settings.ownProtocol)}
          disabled={!own}
          onPick={() => store(own)}
        />
      </fieldset>
      {!settings.ownProtocol && SITES.some(({ id }) => !settings.siteBoot[id]) && (
        <div class="card">
          <Switch
            label={t('optionsLean')}
            checked={settings.bootSize === 'lean'}
            onChange={(isLean) => save({ bootSize: isLean ? 'lean' : 'full' })}
          >
            {t('optionsLeanNote', sizeOf(BUILT_IN_TEXT.lean), sizeOf(BUILT_IN_TEXT.full))}
          </Switch>
        </div>
      )}
      {isEditing ? (
        <ProtocolEditor
          initial={own}
          onSave={async (text) => void ((await store(text)) && closeEditor())}
          onClose={closeEditor}
        />
      ) : (
        <div class="row">
          <FileButton label={t('optionsLoadFile')} onFile={load} />
          <button type="button" data-focus="edit" onClick={() => setEditing(true)}>
            {t(own ? 'optionsEditProtocol' : 'optionsPasteProtocol')}
          </button>
          {own && (
            <button type="button" class="quiet" onClick={() => storeAndFocus('', 'undo 0')}>
              {t('optionsDeleteProtocol')}
            </button>
          )}
          <span class="hint" role="status">
            {file.loaded}
          </span>
        </div>
      )}
      <ProblemLine text={file.refusal} />
      {failure}
      {removed.map((text, index) => (
        <UndoLine
          key={text}
          text={t('optionsProtocolRemoved', sizeOf(text))}
          focusName={`undo ${index}`}
          onUndo={() => storeAndFocus(text, 'edit')}
        />
      ))}
      {!isEditing && <ProtocolWarnings text={settings.ownProtocol} />}
      <FirstMessageViews settings={settings} />
    </div>
  );
}
