export const KINDS = ['backup', 'markdown'] as const;
export type Kind = (typeof KINDS)[number];

export const DOWNLOADS_FOLDER = 'SIS Companion';

const STEMS = { backup: 'sis-companion-backup', markdown: 'Collected' };
const ENDINGS = { backup: 'json', markdown: 'md' };
const NAME =
  /^(?:sis-companion-backup|Collected)(?: (\d{4}-\d\d-\d\d \d{6}Z) ([a-z\d]{4})( additions)?)?(?: part (\d+))?\.(json|md)$/;

/** One write to Downloads. Each install has a `series` of its own, since its newest copy may lack another's items. */
export interface Edition {
  time: string;
  series: string;
  isWhole: boolean;
}

export interface CopyName extends Edition {
  kind: Kind;
  part: number;
}

/** In UTC, so that names sort by time wherever the user travels. */
export function timeInName(time: number): string {
  return `${new Date(time).toISOString().slice(0, 19).replace('T', ' ').replaceAll(':', '')}Z`;
}

export function fileName(kind: Kind, part: number, edition?: Edition): string {
  const words = [
    STEMS[kind],
    edition && `${edition.time} ${edition.series}`,
    edition?.isWhole === false && 'additions',
    part > 1 && `part ${part}`,
  ];
  return `${words.filter(Boolean).join(' ')}.${ENDINGS[kind]}`;
}

/** Undefined for a file that is no part of a copy. */
export function readName(name: string): CopyName | undefined {
  const [, time = '', series = '', additions, part = '1', ending] = NAME.exec(name) ?? [];
  const kind = KINDS.find((each) => ENDINGS[each] === ending && name.startsWith(STEMS[each]));
  return kind && { kind, part: Number(part), time, series, isWhole: !additions };
}

export function asideName(name: string, time: number): string {
  return name.replace(/\.\w+$/, (ending) => ` (kept ${timeInName(time)})${ending}`);
}

const SET_ASIDE_OR_EXPORTED =
  / \(kept [\d -]+Z\)\.\w+$|^Collected-\d+\.md$|backup-\d{4}-\d\d-\d\d[^a-z]*\.json$/;

/**
 * The kind of file that this may be a conflicted copy of. Each sync tool adds something of its own to the name, as
 * in "Collected 2.md" and "Collected.sync-conflict-20260921.md", so only the contents can tell for sure.
 */
export function kindOfConflictedCopy(name: string): Kind | undefined {
  if (readName(name) || SET_ASIDE_OR_EXPORTED.test(name)) return undefined;
  return KINDS.find((kind) => name.startsWith(STEMS[kind]) && name.endsWith(`.${ENDINGS[kind]}`));
}

/** Chrome writes to a file such as "Collected.md.1.crswap" first, and leaves it behind if it crashes. */
export function isSwapFile(name: string): boolean {
  const target = /^(.*?)(?:\.\d+)?\.crswap$/.exec(name)?.[1];
  return target !== undefined && readName(target.replace(/ \(kept [\d -]+Z\)/, '')) !== undefined;
}
