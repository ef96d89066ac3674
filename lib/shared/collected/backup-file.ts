import * as v from 'valibot';
import { t } from '../i18n';
import { reasonOf } from '../reason';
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
import type { Erasure } from './item';
import { assertModestJson } from './limits';
import type { Steps } from './steps';

const FORMAT = 'sis-companion-backup';
const ITEMS_START = ',\n  "items": [\n';
const ITEMS_END = '\n  ]\n}';

const erasuresSchema = v.optional(v.array(v.object({ id: v.string(), hashes: v.array(v.number()) })));

/** JSON with one item to a line. */
export function backupLayout(settings: unknown, now: Date, erased?: Erasure[]): FileLayout {
  const head = JSON.stringify({ format: FORMAT, version: FILE_VERSION, exportedAt: now, settings }, null, 2);
  const erasures = erased ? `,\n  "erased": ${JSON.stringify(erased)}` : '';
  return {
    head: head.slice(0, -2) + erasures + ITEMS_START,
    entry: (item) => `    ${JSON.stringify(toRecord(item))}`,
    separator: ',\n',
    tail: `${ITEMS_END}\n`,
  };
}

/** An item at a time, since parsing cannot be paused. Undefined unless the text is laid out as we write it. */
function* parseByLine(json: string): Steps<Record<string, unknown> | undefined> {
  const start = json.indexOf(ITEMS_START);
  if (start < 0 || !json.endsWith(ITEMS_END)) return undefined;
  const items: unknown[] = [];
  try {
    for (let from = start + ITEMS_START.length, to = 0; to < json.length - ITEMS_END.length; from = to + 1) {
      yield;
      to = json.indexOf('\n', from);
      const isLast = to === json.length - ITEMS_END.length;
      if (!isLast && json[to - 1] !== ',') return undefined;
      items.push(JSON.parse(json.slice(from, isLast ? to : to - 1)));
    }
    return { ...JSON.parse(`${json.slice(0, start)}}`), items };
  } catch {
    return undefined;
  }
}

function* parseJson(json: string): Steps<Record<string, unknown>> {
  yield* assertModestJson(json);
  try {
    return (yield* parseByLine(json)) ?? JSON.parse(json);
  } catch (error) {
    throw new Error(t('collectedBadJson', reasonOf(error)));
  }
}

export function* readBackup(json: string): Steps<FileContents> {
  const { format, version, settings, erased, items } = yield* parseJson(json);
  if (format !== FORMAT) throw new Error(t('collectedNotBackup', FORMAT));
  assertReadableVersion(version);
  if (!Array.isArray(items)) throw new Error(t('collectedNoItemList'));
  if (!v.is(erasuresSchema, erased)) throw new Error(t('diskBadErasures'));
  const contents = { ...noContents(), settings, erased };
  for (const [index, record] of items.entries()) {
    yield;
    addItem(
      contents,
      fromRecord(record, () => t('collectedPlaceItem', index + 1)),
    );
  }
  return contents;
}
