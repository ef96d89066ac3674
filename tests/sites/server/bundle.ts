import { execFile } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Boot } from '../wire.ts';
import { cachePath, PROJECT_DIR, SITES_DIR } from './cache.ts';

export interface Bundle {
  assets: Map<string, { type: string; body: Buffer }>;
  prerender(boot: Boot, href: string): string;
}

function sourceHash(): string {
  const hash = createHash('sha256').update(readFileSync(join(PROJECT_DIR, 'package-lock.json')));
  for (const name of readdirSync(SITES_DIR, { recursive: true, encoding: 'utf8' }).sort()) {
    if (/\.tsx?$/.test(name)) hash.update(name).update(readFileSync(join(SITES_DIR, name)));
  }
  return hash.digest('hex').slice(0, 16);
}

async function buildInto(directory: string) {
  const scratch = cachePath(randomUUID());
  try {
    // In its own process, because a test runner's NODE_ENV would give React's development build.
    await promisify(execFile)(process.execPath, [join(SITES_DIR, 'server/build.ts'), scratch], {
      env: { ...process.env, NODE_ENV: 'production' },
    });
    renameSync(scratch, directory);
  } catch (error) {
    // Another process may have finished the same build first.
    if (!existsSync(directory)) throw error;
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export async function loadBundle(): Promise<Bundle> {
  const directory = cachePath(sourceHash());
  if (!existsSync(directory)) await buildInto(directory);
  const require = createRequire(import.meta.url);
  const katex = dirname(require.resolve('katex'));
  const styles = [join(katex, 'katex.min.css'), join(SITES_DIR, 'app/styles.css')].map((file) =>
    readFileSync(file),
  );
  const fonts = readdirSync(join(katex, 'fonts')).filter((name) => name.endsWith('.woff2'));
  return {
    assets: new Map([
      ['/assets/app.js', { type: 'text/javascript', body: readFileSync(join(directory, 'app.js')) }],
      ['/assets/app.css', { type: 'text/css', body: Buffer.concat(styles) }],
      ...fonts.map(
        (name) =>
          [
            `/assets/fonts/${name}`,
            { type: 'font/woff2', body: readFileSync(join(katex, 'fonts', name)) },
          ] as const,
      ),
    ]),
    prerender: (boot, href) => require(join(directory, 'prerender.cjs')).prerender(boot, href),
  };
}
