import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buildFolder } from '../../scripts/paths.ts';
import type { Measurement } from './measurement.ts';

export function benchSize(): Measurement[] {
  const folder = buildFolder('chromium');
  const { content_scripts } = JSON.parse(readFileSync(join(folder, 'manifest.json'), 'utf8'));
  const files: string[] = content_scripts.flatMap(({ js = [], css = [] }) => [...js, ...css]);
  const bytes = files.reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
  return [
    { measure: 'Script and CSS loaded into a chat page', value: bytes / 1000, unit: 'kB', target: 320 },
  ];
}
