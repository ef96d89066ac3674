import type { ComponentChildren, JSX } from 'preact';
import { BUILT_IN_TEMPLATES } from '@/lib/protocol/commands/templates';
import { type StringKey, t } from '@/lib/shared/i18n';
import type { BoundKeys } from '@/lib/shared/shortcuts/bound-keys';
import { allTemplates } from '@/lib/shared/storage/setup';
import type { Controls } from './controls';
import { ToolButton } from './tool-button';

const PURPOSES = new Map<string, StringKey>([
  ['Collect', 'controlsTemplateCollect'],
  ['Cheat', 'controlsTemplateCheat'],
  ['Loop', 'controlsTemplateLoop'],
  ['New Chat', 'controlsTemplateNewChat'],
]);

interface TemplateButtonsProps {
  controls: Controls;
  keys: BoundKeys | undefined;
  /** Shows what each template is for in its button. Otherwise that is a tooltip. */
  isRoomy?: boolean;
  /** Offered when a built-in template has no key. */
  onSetKeys?(): void;
  /** More tools that need the composer. */
  children?: ComponentChildren;
}

export function TemplateButtons({
  controls,
  keys,
  isRoomy,
  onSetKeys,
  children,
}: TemplateButtonsProps): JSX.Element {
  const { chat, settings, actOnDraft } = controls;
  const templates = allTemplates(settings).map(({ name }, index) => {
    const ownPlace = index + 1 - BUILT_IN_TEMPLATES.length;
    // Shortcut names are permanent. Spelling them here keeps their table out of the chat page's script.
    const key =
      keys?.[ownPlace > 0 ? `own-template-${ownPlace}` : `template-${name.toLowerCase().replace(' ', '-')}`];
    const purpose = PURPOSES.get(name);
    return { name, key, purpose: purpose && t(purpose), isUnbound: ownPlace < 1 && keys && !key };
  });
  return (
    <fieldset class="control-group" disabled={!chat.hasComposer}>
      <legend class="control-title">
        {t('controlsTemplates')} <span>{t('controlsTemplatesPurpose')}</span>
      </legend>
      <div class="tool-grid">
        {templates.map(({ name, key, purpose, isUnbound }) => (
          <ToolButton
            key={name}
            label={name}
            hint={isUnbound ? t('shortcutUnbound') : key}
            purpose={purpose}
            showsPurpose={isRoomy}
            onClick={() => actOnDraft({ type: 'template', name })}
          />
        ))}
      </div>
      {onSetKeys && templates.some(({ isUnbound }) => isUnbound) && (
        <button type="button" class="text-button" onClick={onSetKeys}>
          {t('shortcutSetKeys')}
        </button>
      )}
      {children}
      {!chat.hasComposer && <p class="control-note">{t('controlsNoComposer')}</p>}
    </fieldset>
  );
}
