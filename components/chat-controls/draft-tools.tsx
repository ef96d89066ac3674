import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { WRAPPERS } from '@/lib/protocol/commands/wrappers';
import { t } from '@/lib/shared/i18n';
import type { Controls } from './controls';
import { ToolButton } from './tool-button';

const reveal = (list: HTMLElement | null): void => void list?.scrollIntoView({ block: 'nearest' });

/** The buttons for `Function: Show` and for wrapping a selection in the Module Language. */
export function DraftTools({ controls: { actOnDraft } }: { controls: Controls }): JSX.Element {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <div class="draft-tools">
        <button
          type="button"
          class="text-button"
          title={t('controlsWrapPurpose')}
          aria-expanded={isOpen}
          aria-controls={isOpen ? id : undefined}
          onClick={() => setOpen(!isOpen)}
        >
          {t('controlsWrap')}
        </button>
        <button type="button" class="text-button" onClick={() => actOnDraft({ type: 'show' })}>
          {t('controlsShow')}
        </button>
      </div>
      {isOpen && (
        <div id={id} class="tool-grid wrapper-tools" ref={reveal}>
          <p class="control-note">{t('controlsWrapPurpose')}</p>
          {WRAPPERS.map(({ name, open, close }) => (
            <ToolButton
              key={name}
              label={t(`wrapper_${name}`)}
              purpose={t(`wrapperPurpose_${name}`)}
              showsPurpose
              hint={open.includes(' ') ? undefined : `${open} ${close}`}
              onClick={() => actOnDraft({ type: 'wrap', wrapper: name })}
            />
          ))}
        </div>
      )}
    </>
  );
}
