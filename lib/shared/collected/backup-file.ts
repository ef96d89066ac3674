import { t } from '../i18n';
import { reasonOf } from '../reason';
import type { Settings } from '../storage/settings';
import {
  assertReadableVersion,
  FILE_VERSION,
  type FileContents,
  type FileLayout,
  fromRecord,
  toRecord,
} from './file-record';

const FORMAT = 'sis-companion-backup';
const DEEPEST = 32;

/** JSON with one item to a line. */
export function backupLayout(settings: Settings, now: Date): FileLayout {
  const head = JSON.stringify({ format: FORMAT, version: FILE_VERSION, exportedAt: now, settings }, null, 2);
  return {
    head: `${head.slice(0, -2)},\n  "items": [\n`,
    entry: (item) => `    ${JSON.stringify(toRecord(item))}`,
    separator: ',\n',
    tail: '\n  ]\n}\n',
  };
}

/** Checked before parsing, which would spend all the memory there is on a file of brackets. */
function isNestedTooDeep(json: string): boolean {
  let depth = 0;
  let inString = false;
  for (let index = 0; index < json.length && depth <= DEEPEST; index++) {
    const character = json[index];
    if (character === '\\') index++;
    else if (character === '"') inString = !inString;
    else if (inString) continue;
    else if (character === '[' || character === '{') depth++;
    else if (character === ']' || character === '}') depth--;
  }
  return depth > DEEPEST;
}

function parseJson(json: string): Record<string, unknown> {
  if (isNestedTooDeep(json)) throw new Error(t('collectedTooDeep', DEEPEST));
  try {
    return JSON.parse(json);
  } catch (error) {
    throw new Error(t('collectedBadJson', reasonOf(error)));
  }
}

export function readBackup(json: string): FileContents {
  const { format, version, settings, items } = parseJson(json);
  if (format !== FORMAT) throw new Error(t('collectedNotBackup', FORMAT));
  assertReadableVersion(version);
  if (!Array.isArray(items)) throw new Error(t('collectedNoItemList'));
  return {
    items: items.map((record, index) => fromRecord(record, () => t('collectedPlaceItem', index + 1))),
    looseLines: [],
    blankBlocks: 0,
    settings,
  };
}
