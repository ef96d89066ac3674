import { t } from '../i18n';
import { reasonOf } from '../reason';
import type { Settings } from '../storage/settings';
import {
  addItem,
  assertReadableVersion,
  FILE_VERSION,
  type FileContents,
  type FileLayout,
  fromRecord,
  noContents,
  toRecord,
} from './file-record';
import { assertModestJson } from './limits';

const FORMAT = 'sis-companion-backup';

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

function parseJson(json: string): Record<string, unknown> {
  assertModestJson(json);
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
  const contents = { ...noContents(), settings };
  for (const [index, record] of items.entries())
    addItem(
      contents,
      fromRecord(record, () => t('collectedPlaceItem', index + 1)),
    );
  return contents;
}
