import type { JSX } from 'preact';
import { isSameStart } from '@/lib/protocol/project-start';
import { t } from '@/lib/shared/i18n';
import { describeStart, findProject, startOf } from '@/lib/shared/storage/project-defaults';
import type { Controls } from './controls';

/** In a project: how its new chats start, and the button that makes them start as this one is set. */
export function ProjectRow({ controls }: { controls: Controls }): JSX.Element | null {
  const { site, status, chat, settings, changeSettings } = controls;
  const { project, pending, phase } = chat;
  if (!project || status.power !== 'on') return null;
  const saved = findProject(settings, site.id, project.id);
  const start = saved && startOf(saved, settings);
  const shown = {
    mode: pending.mode ?? chat.mode,
    overlay: pending.overlay ?? chat.overlay,
    skip: phase === 'skipped',
  };
  const isInUse = isSameStart(start, shown);
  const toggle = (): void => {
    const others = settings.projects.filter((other) => other !== saved);
    const name = project.name || (saved?.name ?? '');
    changeSettings({
      projects: isInUse ? others : [...others, { site: site.id, id: project.id, name, ...shown }],
    });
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
    </div>
  );
}
