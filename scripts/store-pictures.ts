// `npm run store-pictures`
import { build } from './build.ts';
import { ensureChromium } from './ensure-chromium.ts';
import { run } from './run.ts';

build();
await ensureChromium();
// The pictures are taken on the practice sites, which are test code and so run in a process of their own.
process.exitCode = run(process.execPath, ['tests/store/render.ts']) ? 0 : 1;
