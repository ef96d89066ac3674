import type { JSX } from 'preact';
import { isSameStart } from '@/lib/protocol/project-start';
import { t } from '@/lib/shared/i18n';
import { describeStart, findProject, startOf, withProjectBoot } from '@/lib/shared/storage/project-defaults';
import type { Controls } from './controls';
import { ProjectBoot } from './project-boot';

/** In a project: how its new chats start, and the button that makes them start as this one is set. */
export function ProjectRow({ controls }: { controls: Controls }): JSX.Element | null {
  const { site, status, chat, settings, changeSettings } = controls;
  const { project, pending, phase } = chat;
  if (!project || status.power !== 'on') return null;
  const saved = findProject(settings, site.id, project.id);
  const start = saved && startOf(saved, settings);
  const which = { site: site.id, id: project.id, name: project.name || (saved?.name ?? '') };
  const shown = {
    mode: pending.mode ?? chat.mode,
    overlay: pending.overlay ?? chat.overlay,
    skip: phase === 'skipped',
  };
  const isInUse = isSameStart(start, shown);
  const toggle = (): void => {
    const others = settings.projects.filter((other) => other !== saved);
    changeSettings({ projects: isInUse ? others : [...others, { ...saved, ...which, ...shown }] });
  };
  return (
    <div class="project-row">
      <span role="status">{start ? t('projectSet', describeStart(start)) : t('projectUnset')}</span>
      <button
        type="button"
        class="text-button"
        title={t(isInUse ? 'projectRemoveHint' : 'projectUseHint', describeStart(shown))}
        // The second click of a double click would take back the first.
        onClick={({ detail }) => detail < 2 && toggle()}
      >
        {t(isInUse ? 'projectRemove' : 'projectUse')}
      </button>
      <div class="project-boot">
        <span aria-hidden="true">{t('projectBoot')}</span>
        <ProjectBoot
          label={t('projectBoot')}
          siteName={site.name}
          boot={saved?.boot}
          onPick={(boot) => changeSettings({ projects: withProjectBoot(settings, which, boot) })}
        />
      </div>
    </div>
  );
}
