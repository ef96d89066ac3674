import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import { sizeOf } from '@/lib/pages/options/own-text';
import { BOOT_CHOICES, type BootChoice, createRecord } from '@/lib/protocol/chat-state';
import { protocolFor } from '@/lib/protocol/plan';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import { setupFrom, siteChoice } from '@/lib/shared/storage/setup';
import { SITES } from '@/lib/sites/routes';
import './boot-choices.css';
import { InstructionsToPaste } from './instructions-to-paste';
import { useSave } from './use-save';

function noteFor(choice: BootChoice, settings: Settings): string {
  const size = sizeOf(protocolFor(createRecord('boot'), setupFrom(settings, choice)));
  const isOwn = settings.ownProtocol && choice !== 'instructions';
  return t(isOwn ? `choiceOwnNote_${choice}` : `choiceNote_${choice}`, size);
}

/** How the SIS reaches the assistant on each site, and the text to paste wherever that is left to the user. */
export function BootChoices({ settings }: { settings: Settings }): JSX.Element {
  const id = useId();
  const [save, failure] = useSave();
  const pick = (site: string, choice: BootChoice): unknown =>
    save(({ siteBoot }) => ({ siteBoot: { ...siteBoot, [site]: choice } }));
  return (
    <>
      <table class="boot-choices">
        <thead>
          <tr>
            <th scope="col">{t('choiceTitle')}</th>
            {SITES.map(({ name }) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {BOOT_CHOICES.map((choice) => (
            <tr key={choice}>
              <th scope="row">
                {t(`choice_${choice}`)}{' '}
                <span id={`${id}-${choice}`} class="hint">
                  {noteFor(choice, settings)}
                </span>
              </th>
              {SITES.map((site) => (
                <td key={site.id}>
                  <label>
                    <input
                      type="radio"
                      name={`${id}-${site.id}`}
                      value={choice}
                      checked={siteChoice(settings, site.id) === choice}
                      aria-describedby={`${id}-${choice}`}
                      onChange={() => pick(site.id, choice)}
                    />
                    <span class="visually-hidden">{`${site.name}: ${t(`choice_${choice}`)}`}</span>
                  </label>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {failure}
      {SITES.map((site) => {
        const isForSite = siteChoice(settings, site.id) === 'instructions';
        const isForProject = settings.projects.some(
          (project) => project.site === site.id && project.boot === 'instructions',
        );
        return (
          (isForSite || isForProject) && (
            <InstructionsToPaste key={site.id} site={site} settings={settings} isForSite={isForSite} />
          )
        );
      })}
    </>
  );
}
