import type { ProjectStart } from '@/lib/protocol/chat-state';
import { t } from '../i18n';
import type { Settings } from './settings';
import { allModes } from './setup';

export type ProjectDefaults = Settings['projects'][number];

export function findProject({ projects }: Settings, site: string, id?: string): ProjectDefaults | undefined {
  return projects.find((project) => project.site === site && project.id === id);
}

/** A deleted mode keeps its name in the settings, so that Undo or an import brings it back. */
export function startOf({ mode, overlay, skip }: ProjectDefaults, settings: Settings): ProjectStart {
  const known = allModes(settings).find((name) => name.toLowerCase() === mode.toLowerCase());
  return { mode: known ?? settings.defaultMode, overlay, skip };
}

export function describeStart({ mode, overlay, skip }: ProjectStart): string {
  return skip ? t('projectSkipped') : mode + (overlay ? ', Report' : '');
}

export function nameOfProject({ id, name }: ProjectDefaults): string {
  return name || t('projectUnnamed', id.slice(0, 8));
}
