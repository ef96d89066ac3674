import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../scripts/paths.ts';

const EXPORT = /^export (?:async )?(?:function\*?|const|interface|type|class) (\w+)/gm;

it('no two files of the source export the same name', () => {
  const exports = globSync('{lib,components,scripts}/**/*.{ts,tsx}', { cwd: ROOT }).flatMap((file) => {
    const names = [...readFileSync(join(ROOT, file), 'utf8').matchAll(EXPORT)].map(([, name]) => name);
    return [...new Set(names)].map((name) => ({ name, file }));
  });
  expect(exports.length).toBeGreaterThan(500);
  const shared = [...Map.groupBy(exports, ({ name }) => name).values()].filter(({ length }) => length > 1);
  expect(shared).toEqual([]);
});
