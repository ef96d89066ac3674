import type { BootChoice, ProjectStart } from '@/lib/protocol/chat-state';
import { t } from '../i18n';
import type { Settings } from './settings';
import { allModes } from './setup';

export type ProjectDefaults = Settings['projects'][number];

export function findProject({ projects }: Settings, site: string, id?: string): ProjectDefaults | undefined {
  return projects.find((project) => project.site === site && project.id === id);
}

/** A deleted mode keeps its name in the settings, so that Undo or an import brings it back. */
export function startOf({ mode, overlay, skip, boot }: ProjectDefaults, settings: Settings): ProjectStart {
  const known = allModes(settings).find((name) => name.toLowerCase() === mode.toLowerCase());
  return { mode: known ?? settings.defaultMode, overlay, skip, ...(boot && { boot }) };
}

/** The list of projects once `project` has this choice of boot. With none it follows its site again. */
export function withProjectBoot(
  { projects, defaultMode, defaultOverlay }: Settings,
  project: Pick<ProjectDefaults, 'site' | 'id' | 'name'>,
  boot: BootChoice | undefined,
): ProjectDefaults[] {
  const isIt = ({ site, id }: ProjectDefaults): boolean => site === project.site && id === project.id;
  const added: ProjectDefaults = { ...project, mode: defaultMode, overlay: defaultOverlay, skip: false };
  return (projects.some(isIt) ? projects : [...projects, added]).map((each) => {
    const { boot: _, ...rest } = each;
    return isIt(each) ? { ...rest, ...(boot && { boot }) } : each;
  });
}

export function describeStart({ mode, overlay, skip }: ProjectStart): string {
  return skip ? t('projectSkipped') : mode + (overlay ? ', Report' : '');
}

export function nameOfProject({ id, name }: ProjectDefaults): string {
  return name || t('projectUnnamed', id.slice(0, 8));
}
