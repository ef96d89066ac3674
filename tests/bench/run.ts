// What `npm run bench` runs. Arguments choose groups: `npm run bench -- typing idle`.
import { cpus } from 'node:os';
import { launchApp } from '../e2e/support/launch-app.ts';
import type { Browsers } from './chats.ts';
import { benchCollected } from './collected.ts';
import { benchDiskCopy } from './disk-copy.ts';
import { benchFirstSend } from './first-send.ts';
import { benchIdle } from './idle.ts';
import { benchImport } from './import.ts';
import { formatRow, type Measurement } from './measurement.ts';
import { benchMemory } from './memory.ts';
import { benchRecords } from './records.ts';
import { benchReplyCheck } from './reply-check.ts';
import { benchSize } from './size.ts';
import { benchStartUp } from './start-up.ts';
import { benchStreaming } from './streaming.ts';
import { benchTyping } from './typing.ts';

const GROUPS: Record<string, (browsers: Browsers) => Measurement[] | Promise<Measurement[]>> = {
  size: benchSize,
  'start-up': benchStartUp,
  streaming: benchStreaming,
  idle: benchIdle,
  typing: benchTyping,
  'first-send': benchFirstSend,
  memory: benchMemory,
  // It reads the peak memory of the extension's process, which the two groups after it would raise.
  import: benchImport,
  collected: benchCollected,
  'disk-copy': benchDiskCopy,
  records: benchRecords,
  'reply-check': benchReplyCheck,
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(GROUPS);
const unknown = chosen.find((name) => !(name in GROUPS));
if (unknown) {
  console.error(`There is no group named ${unknown}. The groups are: ${Object.keys(GROUPS).join(', ')}.`);
  process.exit(1);
}

const browsers = { app: await launchApp(), bare: await launchApp({ installLater: true }) };
try {
  console.log(`\n${await browsers.app.browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  console.log('| Measure | Result | Target | Bare page |\n| --- | --- | --- | --- |');
  for (const name of chosen) {
    for (const row of await GROUPS[name](browsers)) console.log(formatRow(row));
    await Promise.all([browsers.app.reset(), browsers.bare.reset()]);
  }
} finally {
  await Promise.all([browsers.app.close(), browsers.bare.close()]);
}
