import type { Template } from '@/lib/protocol/commands/templates';
import { DEFAULT_MODE } from '@/lib/protocol/modes';
import type { Settings } from '@/lib/shared/storage/settings';
import { allModes, allTemplates } from '@/lib/shared/storage/setup';
import { nameProblem, type OwnKind } from './own-names';
import { rulesProblem, textProblem, USUAL_LIMIT } from './own-text';

/** One of the user's modes or templates. A mode's text is its rules; a template has no purpose. */
export interface Entry {
  name: string;
  purpose: string;
  text: string;
  hasFields?: boolean;
}

export interface EntryProblems {
  name?: string;
  text?: string;
}

/** A deleted entry, with what it takes to put it back as it was. */
export interface Removal {
  entry: Entry;
  index: number;
  wasDefault: boolean;
}

type Change = Partial<Settings>;

export function entriesOf(kind: OwnKind, { ownModes, ownTemplates }: Settings): Entry[] {
  return kind === 'mode'
    ? ownModes.map(({ name, purpose, rules }) => ({ name, purpose, text: rules }))
    : ownTemplates.map((template) => ({ ...template, purpose: '' }));
}

/** Only a text with braces keeps the mark, so that two copies of any other are the same in an import. */
function toTemplate({ name, text, hasFields }: Entry): Template {
  return { name, text, ...(hasFields && text.includes('{{') && { hasFields }) };
}

/** Its braces are inserted as they stand, as in any template from version 0.1. */
export function hasPlainBraces({ text, hasFields }: Entry): boolean {
  return !hasFields && text.includes('{{');
}

function withEntries(kind: OwnKind, entries: Entry[]): Change {
  return kind === 'mode'
    ? { ownModes: entries.map(({ name, purpose, text }) => ({ name, purpose, rules: text })) }
    : { ownTemplates: entries.map(toTemplate) };
}

const isDefault = (kind: OwnKind, settings: Settings, name: string | undefined): boolean =>
  kind === 'mode' && settings.defaultMode === name;

/** `replaces` is the name that the entry had before this edit. */
export function entryProblems(
  kind: OwnKind,
  settings: Settings,
  entry: Entry,
  replaces?: string,
): EntryProblems {
  const names = kind === 'mode' ? allModes(settings) : allTemplates(settings).map(({ name }) => name);
  const taken = names.filter((name) => name !== replaces);
  return {
    name: nameProblem(kind, entry.name, taken),
    text: kind === 'mode' ? rulesProblem(entry.text) : textProblem(entry.text, USUAL_LIMIT),
  };
}

/** Another tab, or an entry added since a deletion, may have taken the name. */
function assertNameIsFree(kind: OwnKind, settings: Settings, entry: Entry, replaces?: string): void {
  const { name } = entryProblems(kind, settings, entry, replaces);
  if (name) throw new Error(name);
}

export function putEntry(kind: OwnKind, settings: Settings, entry: Entry, replaces?: string): Change {
  assertNameIsFree(kind, settings, entry, replaces);
  const entries = entriesOf(kind, settings);
  const index = entries.findIndex(({ name }) => name === replaces);
  const isInMode = ({ mode }: { mode: string }): boolean => mode.toLowerCase() === replaces?.toLowerCase();
  return {
    ...withEntries(kind, index < 0 ? [...entries, entry] : entries.with(index, entry)),
    ...(isDefault(kind, settings, replaces) && { defaultMode: entry.name }),
    ...(kind === 'mode' &&
      settings.projects.some(isInMode) && {
        projects: settings.projects.map((project) =>
          isInMode(project) ? { ...project, mode: entry.name } : project,
        ),
      }),
  };
}

export function removalOf(kind: OwnKind, settings: Settings, entry: Entry): Removal {
  const index = entriesOf(kind, settings).findIndex(({ name }) => name === entry.name);
  return { entry, index, wasDefault: isDefault(kind, settings, entry.name) };
}

export function removeEntry(kind: OwnKind, settings: Settings, name: string): Change {
  const rest = entriesOf(kind, settings).filter((entry) => entry.name !== name);
  return {
    ...withEntries(kind, rest),
    ...(isDefault(kind, settings, name) && { defaultMode: DEFAULT_MODE }),
  };
}

export function restoreEntry(
  kind: OwnKind,
  settings: Settings,
  { entry, index, wasDefault }: Removal,
): Change {
  assertNameIsFree(kind, settings, entry);
  return {
    ...withEntries(kind, entriesOf(kind, settings).toSpliced(index, 0, entry)),
    ...(wasDefault && settings.defaultMode === DEFAULT_MODE && { defaultMode: entry.name }),
  };
}
