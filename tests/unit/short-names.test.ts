import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { TAB_ONLY_NAMES } from '../../scripts/keep-small.ts';

const NAME = `(?:${TAB_ONLY_NAMES.join('|')})`;

function findIn(folders, pattern) {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
    .filter((path) => /\.tsx?$/.test(path))
    .flatMap((path) => {
      const code = readFileSync(path, 'utf8').replace(/^\s*(?:\/\/|\/?\*).*/gm, '');
      return (code.match(new RegExp(pattern, 'g')) ?? []).map((found) => `${path}: ${found}`);
    });
}

it('shortens no property that is stored or sent to another part of the extension', () => {
  const folders = ['lib/protocol', 'lib/shared', 'lib/worker', 'lib/pages'];
  expect(findIn(folders, `\\.${NAME}\\b|\\b${NAME}\\??:`)).toEqual([]);
});

it('shortens no property that is looked up by a string', () => {
  // Types name their members by strings too, and are gone from the build.
  expect(findIn(['lib', 'components'], `(?<![A-Z]\\w*\\[|(?:Pick|Needs)<[^>]*)'${NAME}'`)).toEqual([]);
});
