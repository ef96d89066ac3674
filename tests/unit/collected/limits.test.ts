import './fake-browser';
import { expect, it } from 'vitest';
import { END_MARKER, START_MARKER } from '@/lib/shared/collected/blocks';
import { readCollectedFile } from '@/lib/shared/collected/read-file';

const MB = 2 ** 20;

/** A file of 190 MB that repeats one text, and of which only slices may be read. */
function hugeFile(unit: string, head = ''): File {
  const megabyte = new Blob([unit.repeat(MB / unit.length)]);
  const file = new File([head, ...Array(190).fill(megabyte)], 'huge');
  return Object.assign(file, { arrayBuffer: () => Promise.reject(new Error('Read whole')) });
}

it.each([
  ['short lines', 'a\n', '', 'From line 1, more than 5 MB'],
  ['one line', 'word ', '', 'From line 1, more than 5 MB'],
  ['one item', 'word\n', `Notes\n${START_MARKER}\n`, 'item at line 2 is larger'],
  ['blank blocks', `${START_MARKER}\n${END_MARKER}\n`, '', '10,000 blocks have nothing filled in'],
  [
    'loose lines',
    `${'a\n'.repeat(5000)}${START_MARKER}\nx\n${END_MARKER}\n`,
    '',
    '500,000 lines lie outside',
  ],
  ['rules', `${'---\n'.repeat(5000)}${START_MARKER}\nx\n${END_MARKER}\n`, '', '500,000 lines lie outside'],
  ['blank lines', '\n', `${START_MARKER}\nx\n${END_MARKER}`, 'From line 3, more than 5 MB'],
  ['empty JSON objects', '{},', '{"items":[', 'more values than any backup'],
])('refuses 190 MB of %s without loading it', { timeout: 30_000 }, (_name, unit, head, cause) =>
  expect(readCollectedFile(hugeFile(unit, head))).rejects.toThrow(cause),
);
