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

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The browser's storage sorts an object's keys, so their order means nothing. */
const sortedJson = (value: unknown): string =>
  JSON.stringify(value, (_key, each) =>
    isObject(each) ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1))) : each,
  );

const isSame = (a: unknown, b: unknown): boolean => sortedJson(a) === sortedJson(b);

/** Whether the schema took a value as given, rather than falling back to its default. */
function isIntact(given: unknown, parsed: unknown): boolean {
  if (Array.isArray(parsed)) return Array.isArray(given) && given.length === parsed.length;
  if (!isObject(parsed)) return given === parsed;
  return isObject(given) && Object.keys(given).every((key) => isIntact(given[key], parsed[key]));
}

/** Throws on an invalid setting. Falling back to its default would silently drop, say, the user's modes. */
export function readBackupSettings(raw: unknown): Partial<Settings> {
  if (raw === undefined || raw === null) return {};
  if (!isObject(raw)) throw new Error(t('collectedBadSetting', 'settings'));
  // `paused` is temporary, so it is not restored.
  const entries = Object.entries(parseSettings(raw)).filter(([key]) => raw[key] != null && key !== 'paused');
  for (const [key, value] of entries)
    if (!isIntact(raw[key], value)) throw new Error(t('collectedBadSetting', key));
  return Object.fromEntries(entries);
}

/** How to merge a list: what makes two entries one, what they can differ in, and how an entry is named. */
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

/** Any other setting, whatever its type, is taken or left as a whole. */
const LISTS: { [Key in keyof Settings]?: Settings[Key] extends (infer Entry)[] ? ListRules<Entry> : never } =
  {
    ownModes: byName('collectedOwnMode'),
    ownTemplates: byName('collectedOwnTemplate'),
    projects: {
      identity: ({ site, id }) => `${site} ${id}`,
      content: ({ name: _name, ...choices }) => choices,
      label: (project) => t('projectInBackup', nameOfProject(project)),
    },
  };

/** A setting that has no name here is called "other choices". */
const LABELS: Record<string, StringKey> = {
  ownProtocol: 'collectedOwnProtocol',
  keptProtocol: 'collectedOwnProtocol',
  defaultMode: 'collectedOwnDefaults',
  defaultOverlay: 'diskSettingReport',
};

const labelOfSetting = (key: string): string => t(LABELS[key] ?? 'diskSettingOther');

function mergeList<Entry>(own: Entry[], theirs: Entry[], { identity, content, label }: ListRules<Entry>) {
  const twin = (entries: Entry[], entry: Entry): Entry | undefined =>
    entries.find((other) => identity(other) === identity(entry));
  const added = theirs.filter((entry) => !twin(own, entry) && twin(theirs, entry) === entry);
  const replace = (entry: Entry): Entry => twin(theirs, entry) ?? entry;
  return {
    kept: [...own, ...added],
    replaced: [...own.map(replace), ...added],
    added: added.map(label),
    differing: own.filter((entry) => !isSame(content(entry), content(replace(entry)))).map(label),
  };
}

/** Each setting in which `theirs` differs. A list is merged entry by entry, and never loses one. */
function* differences(own: Settings, theirs: Partial<Settings>) {
  for (const key of Object.keys(theirs) as (keyof Settings)[]) {
    const rules = LISTS[key] as ListRules<unknown> | undefined;
    if (rules) yield { key, list: mergeList(own[key] as unknown[], theirs[key] as unknown[], rules) };
    else if (!isSame(own[key], theirs[key])) yield { key };
  }
}

/**
 * For an import or a restore. A setting that is at its default, here or in the backup, never counts as a
 * conflict.
 */
export function mergeSettings(own: Settings, backup: Partial<Settings>): SettingsMerge {
  const defaults = parseSettings({});
  const additions: Record<string, unknown> = {};
  const replacements: Record<string, unknown> = {};
  const conflicts = new Set<string>();
  for (const { key, list } of differences(own, backup)) {
    if (list) {
      if (list.added.length > 0) additions[key] = list.kept;
      if (list.differing.length > 0) replacements[key] = list.replaced;
      for (const label of list.differing) conflicts.add(label);
    } else if (isSame(own[key], defaults[key])) additions[key] = backup[key];
    else if (!isSame(backup[key], defaults[key])) {
      replacements[key] = backup[key];
      conflicts.add(labelOfSetting(key));
    }
  }
  return { additions, replacements, conflicts: [...conflicts] };
}

/** What taking another computer's settings would change, and the names of those changes. */
export function adoptSettings(
  own: Settings,
  theirs: Partial<Settings>,
): { change: Partial<Settings>; names: string[] } {
  const change: Record<string, unknown> = {};
  const names = new Set<string>();
  for (const { key, list } of differences(own, theirs)) {
    for (const name of list ? [...list.differing, ...list.added] : [labelOfSetting(key)]) {
      change[key] = list ? list.replaced : theirs[key];
      names.add(name);
    }
  }
  return { change, names: [...names] };
}
