import type { ChatRecord, ProjectStart } from './chat-state';

/** Compares what a chat shows: its mode, its overlay and whether it is skipped. */
export function isSameStart(a: ProjectStart | undefined, b: ProjectStart | undefined): boolean {
  return a?.mode === b?.mode && a?.overlay === b?.overlay && a?.skip === b?.skip;
}

/** An empty chat's record once it is in a project with these defaults, or in none. The user's own picks win. */
export function withProjectStart(record: ChatRecord, project: ProjectStart | undefined): ChatRecord {
  if (record.trail.length > 0 || record.heldDraft) return record;
  if (isSameStart(record.project, project))
    return record.project?.boot === project?.boot ? record : { ...record, project };
  // A pick that has become the project's default must not follow the user out of the project.
  const pending = { ...record.pending };
  if (pending.mode === project?.mode) delete pending.mode;
  if (pending.overlay === project?.overlay) delete pending.overlay;
  const wanted = record.project?.skip ? 'boot' : record.intent;
  const isSkipped = project?.skip && Object.keys(record.pending).length === 0;
  return { ...record, project, pending, intent: isSkipped ? 'skip' : wanted };
}
