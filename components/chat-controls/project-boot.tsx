import type { JSX } from 'preact';
import { BOOT_CHOICES, type BootChoice } from '@/lib/protocol/chat-state';
import { t } from '@/lib/shared/i18n';

interface ProjectBootProps {
  label: string;
  siteName: string;
  boot: BootChoice | undefined;
  onPick(boot: BootChoice | undefined): void;
}

/** A project's own choice of how the SIS reaches the assistant. The first option follows the site. */
export function ProjectBoot({ label, siteName, boot, onPick }: ProjectBootProps): JSX.Element {
  return (
    <select
      aria-label={label}
      value={boot ?? ''}
      onChange={({ currentTarget }) => onPick(BOOT_CHOICES.find((choice) => choice === currentTarget.value))}
    >
      <option value="">{t('projectFollowsSite', siteName)}</option>
      {BOOT_CHOICES.map((choice) => (
        <option key={choice} value={choice}>
          {t(`choice_${choice}`)}
        </option>
      ))}
    </select>
  );
}
