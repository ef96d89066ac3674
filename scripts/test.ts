// `npm test`. `--all` runs the whole matrix. Other arguments go to Vitest: `npm test -- send-queue -t "in order"`.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from './build.ts';
import { ensureChromium } from './ensure-chromium.ts';
import { findBrowser } from './find-browser.ts';
import { fail, runTool } from './run.ts';

const NO_FIREFOX = 'Firefox was not found. Install it, or set FIREFOX_PATH.';
const SHORT_RUN =
  'Further layouts, rare variations, most of Firefox, the random walk and the redesign sweep, to save time. They run with: npm test -- --all';
const NOT_IN_ONE_BROWSER =
  'In each browser, the tests of what only the other has, or only its automation can do.';

const args = process.argv.slice(2).filter((arg) => arg !== '--all');
const isAll = process.argv.includes('--all');
const { values, positionals } = parseArgs({
  args,
  options: {
    project: { type: 'string', multiple: true },
    testNamePattern: { type: 'string', short: 't' },
    reporter: { type: 'string' },
  },
  strict: false,
});
const chosen = values.project;
const wants = (project: string): boolean => !chosen || chosen.includes(project);
const isShort = !isAll && !chosen && !values.testNamePattern && positionals.length === 0;

if (wants('chromium')) await ensureChromium();
const lacksFirefox =
  wants('firefox') && !(await findBrowser('firefox').catch((error: Error) => fail(error.message)));
if (lacksFirefox && (chosen || isAll)) fail(NO_FIREFOX);

// The unit tests need no build, only the tsconfig that WXT generates.
const usesBrowser = !chosen?.every((project) => project === 'unit');
if (usesBrowser) build('zip');
else if (!runTool('wxt', ['prepare'])) fail('WXT could not generate its types.');

const scratch = mkdtempSync(join(tmpdir(), 'sis-test-'));
const skipLog = join(scratch, 'skipped');
writeFileSync(skipLog, '');
process.env.TEST_SKIP_LOG = skipLog;
process.env.TEST_SCOPE = isAll ? 'all' : isShort ? 'short' : '';
const passed = runTool('vitest', ['run', ...(lacksFirefox ? ['--project=!firefox'] : []), ...args]);

const skipped = [
  ...new Set(readFileSync(skipLog, 'utf8').split('\n')),
  lacksFirefox && `Every test in Firefox. ${NO_FIREFOX}`,
  usesBrowser && NOT_IN_ONE_BROWSER,
  isShort && SHORT_RUN,
].filter(Boolean);
rmSync(scratch, { recursive: true });
if (skipped.length > 0) console.log(`Skipped:\n${skipped.map((reason) => `- ${reason}`).join('\n')}`);
process.exitCode = passed ? 0 : 1;
