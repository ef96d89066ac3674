import { withPlainLineEnds } from '@/lib/protocol/lines';
import { readBackupSettings } from '@/lib/shared/collected/merge-settings';
import { t } from '@/lib/shared/i18n';
import type { Settings } from '@/lib/shared/storage/settings';
import { allModes } from '@/lib/shared/storage/setup';
import { entriesOf, entryProblems } from '../options/own-entries';
import { protocolProblem } from '../options/own-text';

export interface CheckedSettings {
  settings: Partial<Settings>;
  /** A sentence for each mode, template or protocol that was left out, with the reason. */
  leftOut: string[];
}

const LISTS = [
  ['mode', 'ownModes', 'diskModeLeftOut'],
  ['template', 'ownTemplates', 'diskTemplateLeftOut'],
] as const;
const LONGEST_NAME_SHOWN = 40;

/** A backup's settings, without whatever Options would refuse to save beside the user's `own`. */
export function checkSettings(raw: unknown, own: Settings): CheckedSettings {
  const settings = readBackupSettings(raw);
  const leftOut: string[] = [];
  for (const [kind, key, sentence] of LISTS) {
    const given = settings[key];
    if (!given) continue;
    const accepted: (typeof given)[number][] = [];
    for (const [index, entry] of entriesOf(kind, { ...own, ...settings }).entries()) {
      const replaces = own[key].find(({ name }) => name.toLowerCase() === entry.name.toLowerCase())?.name;
      const beside = { ...own, [key]: [...own[key], ...accepted] };
      const { name, text } = entryProblems(
        kind,
        beside,
        { ...entry, text: withPlainLineEnds(entry.text) },
        replaces,
      );
      const problem = name ?? text;
      if (problem) leftOut.push(t(sentence, entry.name.slice(0, LONGEST_NAME_SHOWN), problem));
      else accepted.push(given[index] as (typeof given)[number]);
    }
    Object.assign(settings, { [key]: accepted });
  }
  for (const key of ['ownProtocol', 'keptProtocol'] as const) {
    const problem = settings[key] && protocolProblem(withPlainLineEnds(settings[key]));
    if (!problem) continue;
    leftOut.push(t('diskProtocolLeftOut', problem));
    delete settings[key];
  }
  const modes = allModes({ ...own, ownModes: [...own.ownModes, ...(settings.ownModes ?? [])] });
  if (!modes.includes(settings.defaultMode ?? '')) delete settings.defaultMode;
  return { settings, leftOut };
}
