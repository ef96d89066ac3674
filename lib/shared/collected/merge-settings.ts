import { type StringKey, t } from '../i18n';
import { nameOfProject } from '../storage/project-defaults';
import { parseSettings, type Settings } from '../storage/settings';

export interface SettingsMerge {
  /** What the backup adds without replacing anything that the user has set. */
  additions: Partial<Settings>;
  /** What would also replace the user's own choices with the backup's. */
  replacements: Partial<Settings>;
  /** The user's own choices that differ from the backup's, by name. */
  conflicts: string[];
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** Throws on an invalid setting. Falling back to its default would silently drop, say, the user's modes. */
export function readBackupSettings(raw: unknown): Partial<Settings> {
  if (raw === undefined || raw === null) return {};
  if (typeof raw !== 'object') throw new Error(t('collectedBadSetting', 'settings'));
  const given = raw as Record<string, unknown>;
  // `paused` is temporary, so it is not restored.
  const entries = Object.entries(parseSettings(raw)).filter(
    ([key]) => given[key] != null && key !== 'paused',
  );
  for (const [key, value] of entries) {
    const isIntact = Array.isArray(value)
      ? Array.isArray(given[key]) && given[key].length === value.length
      : isSame(given[key], value);
    if (!isIntact) throw new Error(t('collectedBadSetting', key));
  }
  return Object.fromEntries(entries);
}

type ListKey = { [Key in keyof Settings]: Settings[Key] extends unknown[] ? Key : never }[keyof Settings];

/** How to merge a list: what makes two entries one, what they can differ in, and how a conflict is named. */
interface ListRules<Entry> {
  identity(entry: Entry): string;
  content(entry: Entry): unknown;
  label(entry: Entry): string;
}

const byName = (label: StringKey): ListRules<{ name: string }> => ({
  identity: ({ name }) => name.toLowerCase(),
  content: (entry) => entry,
  label: ({ name }) => t(label, name),
});

const LISTS: { [Key in ListKey]: ListRules<Settings[Key][number]> } = {
  ownModes: byName('collectedOwnMode'),
  ownTemplates: byName('collectedOwnTemplate'),
  projects: {
    identity: ({ site, id }) => `${site} ${id}`,
    content: ({ mode, overlay, skip, boot }) => [mode, overlay, skip, boot],
    label: (project) => t('projectInBackup', nameOfProject(project)),
  },
};

function mergeList<Entry>(own: Entry[], theirs: Entry[], { identity, content, label }: ListRules<Entry>) {
  const twin = (entries: Entry[], entry: Entry): Entry | undefined =>
    entries.find((other) => identity(other) === identity(entry));
  const added = theirs.filter((entry) => !twin(own, entry) && twin(theirs, entry) === entry);
  const replace = (entry: Entry): Entry => twin(theirs, entry) ?? entry;
  return {
    kept: [...own, ...added],
    replaced: [...own.map(replace), ...added],
    differing: own.filter((entry) => !isSame(content(entry), content(replace(entry)))).map(label),
  };
}

export function mergeSettings(own: Settings, backup: Partial<Settings>): SettingsMerge {
  const defaults = parseSettings({});
  const additions: Record<string, unknown> = {};
  const replacements: Record<string, unknown> = {};
  const conflicts = new Set<string>();
  for (const key of Object.keys(backup) as (keyof Settings)[]) {
    const [mine, theirs] = [own[key], backup[key]];
    if (Array.isArray(mine) && Array.isArray(theirs)) {
      const { kept, replaced, differing } = mergeList<unknown>(mine, theirs, LISTS[key as ListKey]);
      if (kept.length > mine.length) additions[key] = kept;
      if (differing.length > 0) replacements[key] = replaced;
      for (const label of differing) conflicts.add(label);
    } else if (isSame(mine, theirs) || isSame(theirs, defaults[key])) continue;
    else if (isSame(mine, defaults[key])) additions[key] = theirs;
    else {
      replacements[key] = theirs;
      conflicts.add(t(key === 'ownProtocol' ? 'collectedOwnProtocol' : 'collectedOwnDefaults'));
    }
  }
  return { additions, replacements, conflicts: [...conflicts] };
}
