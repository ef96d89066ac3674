import { withProjectStart } from '@/lib/protocol/project-start';
import { findProject, startOf } from '@/lib/shared/storage/project-defaults';
import { projectAt } from '@/lib/sites/projects';
import type { Context } from '../context';

/** Keeps a new chat's record in step with its project's defaults. Claude's address forgets the project at the first send. */
export function followProject({ site, chat, preferences }: Context): void {
  function apply(): void {
    const current = chat.get();
    const { settings, isLoaded } = preferences.get();
    if (!isLoaded || !current?.isLoaded || current.route.kind !== 'new') return;
    const saved = findProject(settings, site.id, projectAt(site, location.pathname)?.id);
    void chat.update((record) => withProjectStart(record, saved && startOf(saved, settings)));
  }
  chat.subscribe(apply);
  preferences.subscribe(apply);
}
