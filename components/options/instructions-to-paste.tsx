import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { INSTRUCTION_FIELDS, type InstructionField } from '@/lib/pages/options/instruction-fields';
import { countCharacters, formatCount } from '@/lib/pages/options/own-text';
import { instructionText } from '@/lib/protocol/instruction-texts';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import type { Site } from '@/lib/sites/types';
import { TextView } from './text-view';

interface InstructionsToPasteProps {
  site: Site;
  settings: Settings;
  /** False when only a project on the site has made this choice. */
  isForSite: boolean;
}

/** The text for one of a site's instruction fields, in the size that the field takes, and where it goes. */
export function InstructionsToPaste({ site, settings, isForSite }: InstructionsToPasteProps): JSX.Element {
  const id = useId();
  const fields = INSTRUCTION_FIELDS[site.id];
  const [picked, setPicked] = useState<number>();
  const place = picked ?? (isForSite ? 0 : fields.length - 1);
  const { limit, where } = fields[place] as InstructionField;
  const { size, text } = settings.ownProtocol
    ? { size: 'own' as const, text: settings.ownProtocol }
    : instructionText(limit);
  return (
    <div class="to-paste stacked" data-site={site.id}>
      <h3>{t('pasteTitle', site.name)}</h3>
      <p>{t(where, site.name)}</p>
      <div class="row">
        <label for={id}>{t('pasteFor')}</label>
        <select id={id} value={place} onChange={(event) => setPicked(Number(event.currentTarget.value))}>
          {fields.map((field, index) => (
            <option key={field.label} value={index}>
              {t(field.label, formatCount(field.limit))}
            </option>
          ))}
        </select>
      </div>
      <TextView label={t(`pasteSize_${size}`)} text={text} rows={6} />
      {countCharacters(text) > limit && (
        <p class="callout" role="status">
          {t('pasteTooLong', formatCount(limit))}
        </p>
      )}
      <p class="hint">
        {t(`pasteNote_${size}`)} {t('pasteUnseen', site.name)}
      </p>
      {site.id === 'chatgpt' && <p class="hint">{t('pasteProjectsReplace')}</p>}
    </div>
  );
}
