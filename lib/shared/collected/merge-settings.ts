import { t } from '../i18n';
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
      : given[key] === value;
    if (!isIntact) throw new Error(t('collectedBadSetting', key));
  }
  return Object.fromEntries(entries);
}

function mergeNamed<Entry extends { name: string }>(own: Entry[], theirs: Entry[]) {
  const namesake = (entries: Entry[], { name }: Entry): Entry | undefined =>
    entries.find((entry) => entry.name.toLowerCase() === name.toLowerCase());
  const added = theirs.filter((entry) => !namesake(own, entry) && namesake(theirs, entry) === entry);
  const replaced = own.map((entry) => namesake(theirs, entry) ?? entry);
  return {
    kept: [...own, ...added],
    replaced: [...replaced, ...added],
    differing: own.filter((entry, index) => !isSame(entry, replaced[index])).map(({ name }) => name),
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
      const { kept, replaced, differing } = mergeNamed<{ name: string }>(mine, theirs);
      if (kept.length > mine.length) additions[key] = kept;
      if (differing.length > 0) replacements[key] = replaced;
      for (const name of differing)
        conflicts.add(t(key === 'ownModes' ? 'collectedOwnMode' : 'collectedOwnTemplate', name));
    } else if (mine === theirs || theirs === defaults[key]) continue;
    else if (mine === defaults[key]) additions[key] = theirs;
    else {
      replacements[key] = theirs;
      conflicts.add(t(key === 'ownProtocol' ? 'collectedOwnProtocol' : 'collectedOwnDefaults'));
    }
  }
  return { additions, replacements, conflicts: [...conflicts] };
}
