import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { type StringKey, t } from '@/lib/shared/i18n';
import { hasState } from '@/lib/shared/status-labels';
import type { Settings } from '@/lib/shared/storage/settings';
import { allModes } from '@/lib/shared/storage/setup';
import type { Controls } from './controls';

const PURPOSES = new Map<string, StringKey>([
  ['Default', 'controlsPurposeDefault'],
  ['Creative', 'controlsPurposeCreative'],
  ['Writer', 'controlsPurposeWriter'],
  ['Code', 'controlsPurposeCode'],
  ['Antidrift', 'controlsPurposeAntidrift'],
  ['Focus', 'controlsPurposeFocus'],
]);

export function purposeOf(mode: string, { ownModes }: Settings): string | undefined {
  const builtIn = PURPOSES.get(mode);
  return builtIn ? t(builtIn) : ownModes.find(({ name }) => name === mode)?.purpose;
}

interface ModePickerProps {
  controls: Controls;
  /** Names only. The checked mode's purpose stands below them, and the others are tooltips. */
  isCompact?: boolean;
}

/** The checked mode is the one that the next message will be answered in. */
export function ModePicker({ controls, isCompact }: ModePickerProps): JSX.Element {
  const { status, chat, settings, act } = controls;
  const id = useId();
  const isOn = status.power === 'on';
  const pending = isOn ? chat.pending.mode : undefined;
  // A chat stays in one of the user's own modes after that mode is deleted.
  const modes = [...new Set([...allModes(settings), chat.mode])];
  const stateOf = (mode: string) => {
    if (mode === pending) return 'pending';
    return mode === chat.mode && hasState(chat) ? 'active' : undefined;
  };
  function note(): string | undefined {
    if (pending) return t('controlsModePending', pending, chat.mode);
    if (chat.mayBeGated) return t('controlsModeMayBeGated');
    return isCompact ? purposeOf(chat.mode, settings) : undefined;
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: ARIA in HTML allows this role on a fieldset.
    <fieldset class="control-group" role="radiogroup" aria-labelledby={id} disabled={!isOn}>
      <legend id={id} class="control-title">
        {t('controlsMode')}
      </legend>
      <div class="modes" data-compact={isCompact}>
        {modes.map((mode, index) => {
          const state = stateOf(mode);
          const purpose = purposeOf(mode, settings);
          const radio = `${id}-${index}`;
          return (
            <div
              key={mode}
              class="mode"
              data-state={state}
              title={isCompact ? [mode, purpose].filter(Boolean).join('\n') : undefined}
            >
              <input
                id={radio}
                type="radio"
                name={id}
                value={mode}
                checked={mode === (pending ?? chat.mode)}
                aria-describedby={`${radio}-state ${radio}-purpose`}
                // Not onChange: picking the checked mode boots a chat that was left alone.
                onClick={() => act({ type: 'pick-mode', mode })}
              />
              <label for={radio}>{mode}</label>
              <span id={`${radio}-state`} class="state-tag" data-state={state}>
                {state && t(state === 'pending' ? 'controlsPending' : 'controlsActive')}
              </span>
              <span id={`${radio}-purpose`} class="mode-purpose">
                {purpose}
              </span>
            </div>
          );
        })}
      </div>
      <p class="control-note" role="status">
        {note()}
      </p>
    </fieldset>
  );
}
