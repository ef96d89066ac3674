// `npm test`. Arguments go to Vitest: `npm test -- --project unit`, `npm test -- sending -t "double Enter"`.
import { parseArgs } from 'node:util';
import { build } from './build.ts';
import { ensureChromium } from './ensure-chromium.ts';
import { findBrowser } from './find-browser.ts';
import { fail, runTool } from './run.ts';

const NO_FIREFOX = 'Firefox was not found, so its tests were not run. Install it, or set FIREFOX_PATH.';

const BRIEF_FIREFOX =
  'Firefox ran the tests where it differs most. For all of them: npm test -- --project firefox';

const args = process.argv.slice(2);
const { values } = parseArgs({
  args,
  options: { project: { type: 'string', multiple: true } },
  strict: false,
});
const chosen = values.project;
const wants = (project: string): boolean => !chosen || chosen.includes(project);

if (wants('chromium')) await ensureChromium();
const lacksFirefox =
  wants('firefox') && !(await findBrowser('firefox').catch((error: Error) => fail(error.message)));
if (lacksFirefox && chosen) fail(NO_FIREFOX);

build('zip');
// Every test in both browsers would take about 25 minutes on two cores.
const isBrief = args.length === 0 && !lacksFirefox;
if (isBrief) process.env.BRIEF_FIREFOX = '1';
const passed = runTool('vitest', ['run', ...(lacksFirefox ? ['--project=!firefox'] : []), ...args]);
if (lacksFirefox) console.warn(NO_FIREFOX);
if (isBrief) console.log(BRIEF_FIREFOX);
process.exitCode = passed ? 0 : 1;
