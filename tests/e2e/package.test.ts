import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, expect, it } from 'vitest';
import { dependencies, version } from '../../package.json';
import { ROOT } from '../../scripts/paths.ts';
import { isShortRun } from '../scope.ts';
import { firstMessage, isFirefox, openReady, useApp } from './support/index.ts';

const app = useApp({ installLater: true });
const folder = mkdtempSync(join(tmpdir(), 'sis-package-'));
afterAll(() => rmSync(folder, { recursive: true }));

const archive = (name: string) => join(ROOT, '.output', `sis-companion-${version}-${name}.zip`);
const filesOf = (name: string) => Object.entries(unzipSync(readFileSync(archive(name))));
const PACKAGE = isFirefox ? 'firefox' : 'chrome';

it('boots a chat when unzipped elsewhere', async () => {
  for (const [path, bytes] of filesOf(PACKAGE).filter(([name]) => !name.endsWith('/'))) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), bytes);
  }
  await app.install(folder);
  const chat = await openReady(app, 'shell');
  expect((await chat.send('Hello')).text).toBe(firstMessage('Hello'));
});

it('holds no test code, and asks only for the permissions that the manual explains', () => {
  const files = filesOf(PACKAGE).map(([path, bytes]) => ({ path, text: strFromU8(bytes) }));
  const development = /practice|localhost|127\.0\.0\.1|sourceMappingURL|vitest|puppeteer/i;
  expect(files.filter(({ path, text }) => development.test(path + text)).map(({ path }) => path)).toEqual([]);

  const manifest = JSON.parse(files.find(({ path }) => path === 'manifest.json').text);
  expect(manifest.host_permissions).toEqual(['https://chatgpt.com/*', 'https://claude.ai/*']);
  expect(manifest.web_accessible_resources).toBeUndefined();
  const privacy = readFileSync(join(ROOT, 'docs/privacy.md'), 'utf8');
  expect(manifest.permissions.filter((name) => !privacy.includes(`\`${name}\``))).toEqual([]);
});

it('loads one script of at most 320 kB into a chat page', () => {
  const files = Object.fromEntries(filesOf(PACKAGE));
  const scripts = JSON.parse(strFromU8(files['manifest.json'])).content_scripts.flatMap(({ js }) => js);
  expect(scripts).toHaveLength(1);
  expect(files[scripts[0]].length).toBeLessThanOrEqual(320_000);
});

it('credits the protocol’s author, and holds the licence of each library that it uses', () => {
  const notices = strFromU8(Object.fromEntries(filesOf(PACKAGE))['NOTICES.txt']);
  expect(notices).toMatch(/Pablo Povarchik.*CC BY 4\.0.*an adaptation/s);
  const unlicensed = Object.keys(dependencies).filter(
    (name) =>
      !new RegExp(`^${name} [\\d.]+ .*\\n\\n(?:(?!-{80})[^])*?(?:Copyright|Mozilla Public)`, 'm').test(
        notices,
      ),
  );
  expect(unlicensed).toEqual([]);
});

it.runIf(!isShortRun && isFirefox)('has no errors from web-ext lint, and comes with its sources', () => {
  const lint = join(ROOT, 'node_modules/web-ext/bin/web-ext.js');
  const args = [lint, 'lint', '--source-dir', join(ROOT, '.output/firefox-mv3'), '--output', 'json'];
  const env = { ...process.env, NO_UPDATE_NOTIFIER: '1' };
  expect(JSON.parse(spawnSync(process.execPath, args, { encoding: 'utf8', env }).stdout).errors).toEqual([]);

  const sources = filesOf('sources').map(([path]) => path);
  expect(sources).toEqual(expect.arrayContaining(['package-lock.json', 'wxt.config.ts', 'README.md']));
  expect(sources.filter((path) => /^(?:tests|node_modules|screenshots)\//.test(path))).toEqual([]);
});
