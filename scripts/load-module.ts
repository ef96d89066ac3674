import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from './paths.ts';

/** Node alone cannot resolve the extension's imports, which name no file extension. */
export async function loadModule<Module>(path: string): Promise<Module> {
  // A fresh clone has no generated tsconfig, which is harmless here but draws a warning for each file.
  const { module } = await runnerImport<Module>(join(ROOT, path), {
    root: ROOT,
    logLevel: 'error',
    resolve: { alias: { '@': ROOT } },
  });
  return module;
}
