import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '@/lib/shared/i18n';
import {
  describeStart,
  findProject,
  nameOfProject,
  type ProjectDefaults,
  startOf,
  withProjectBoot,
} from '@/lib/shared/storage/project-defaults';
import type { Settings } from '@/lib/shared/storage/settings';
import { SITES } from '@/lib/sites/routes';
import { ProjectBoot } from '../chat-controls/project-boot';
import { UndoLine } from './undo-line';
import { useFocusAfter } from './use-focus-after';
import { useSave } from './use-save';

const keyOf = ({ site, id }: ProjectDefaults): string => `${site} ${id}`;

function ProjectText({ project, settings }: { project: ProjectDefaults; settings: Settings }): JSX.Element {
  const site = SITES.find(({ id }) => id === project.site);
  const start = startOf(project, settings);
  const page =
    site && `https://${site.host}${site.routes.projectPage.replace('*', encodeURIComponent(project.id))}`;
  return (
    <div>
      <strong>
        <a href={page} target="_blank" rel="noreferrer" dir="auto">
          {nameOfProject(project)}
        </a>
      </strong>
      <p class="hint">
        {site?.name ?? project.site}: {describeStart(start)}
      </p>
      {!start.skip && start.mode.toLowerCase() !== project.mode.toLowerCase() && (
        <p class="hint">{t('projectModeGone', project.mode)}</p>
      )}
    </div>
  );
}

export function ProjectsSection({ settings }: { settings: Settings }): JSX.Element {
  const [save, failure] = useSave();
  const [root, focusAfter] = useFocusAfter();
  const [removed, setRemoved] = useState<ProjectDefaults[]>([]);
  const without = (projects: ProjectDefaults[], project: ProjectDefaults): ProjectDefaults[] =>
    projects.filter((other) => keyOf(other) !== keyOf(project));

  async function remove(project: ProjectDefaults): Promise<void> {
    if (!(await save(({ projects }) => ({ projects: without(projects, project) })))) return;
    setRemoved((earlier) => [project, ...without(earlier, project)]);
    focusAfter(`undo ${keyOf(project)}`);
  }

  async function undo(project: ProjectDefaults): Promise<void> {
    if (await save(({ projects }) => ({ projects: [...without(projects, project), project] })))
      focusAfter(`remove ${keyOf(project)}`);
  }

  return (
    <div ref={root} class="stacked">
      {settings.projects.length === 0 ? (
        <p class="nothing-yet">{t('projectsNone')}</p>
      ) : (
        <ul class="card">
          {settings.projects.map((project) => (
            <li key={keyOf(project)} class="own-entry">
              <ProjectText project={project} settings={settings} />
              <ProjectBoot
                label={t('projectBootNamed', nameOfProject(project))}
                siteName={SITES.find(({ id }) => id === project.site)?.name ?? project.site}
                boot={project.boot}
                onPick={(boot) => save((stored) => ({ projects: withProjectBoot(stored, project, boot) }))}
              />
              <button
                type="button"
                class="quiet"
                data-focus={`remove ${keyOf(project)}`}
                aria-label={t('projectRemoveNamed', nameOfProject(project))}
                // The next project moves under the pointer, where a double click would remove it too.
                onClick={({ detail }) => detail < 2 && remove(project)}
              >
                {t('projectRemove')}
              </button>
            </li>
          ))}
        </ul>
      )}
      {settings.projects.some(({ boot }) => boot === 'instructions') && (
        <a href="#new-chats">{t('projectPasteLink')}</a>
      )}
      {removed
        .filter(({ site, id }) => !findProject(settings, site, id))
        .map((project) => (
          <UndoLine
            key={keyOf(project)}
            text={t('projectRemoved', nameOfProject(project))}
            focusName={`undo ${keyOf(project)}`}
            onUndo={() => undo(project)}
          />
        ))}
      {failure}
    </div>
  );
}
