import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from './paths.ts';

/** Node alone cannot resolve the extension's imports, which name no file extension. */
export async function loadModule<Module>(path: string): Promise<Module> {
  return (await runnerImport<Module>(join(ROOT, path), { root: ROOT, resolve: { alias: { '@': ROOT } } }))
    .module;
}
