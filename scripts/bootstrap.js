// Runs on whatever Node the system has, with no dependencies: installs them, then hands over to
// `scripts/<name>.ts` on the Node version that they include.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isWorkingNode, WORKING_VERSIONS } from './node-version.js';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');
const modules = join(root, 'node_modules');
const isWindows = process.platform === 'win32';
const projectNode = join(modules, 'node', 'bin', isWindows ? 'node.exe' : 'node');

/** @param {string} message */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @param {string} path @returns {Record<string, { version?: string, optional?: boolean }>} */
function packagesIn(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')).packages : {};
}

/** Compares the lockfile with npm's record of the last install, which a plain `npm install` also keeps. */
function dependenciesAreCurrent() {
  const installed = packagesIn(join(modules, '.package-lock.json'));
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).every(
    ([path, { version, optional }]) =>
      !path || (installed[path] ? installed[path].version === version : optional),
  );
}

if (!isWorkingNode(process.versions.node)) {
  fail(`SIS Companion needs Node.js ${WORKING_VERSIONS}. This is ${process.version}.`);
}

/** An install that was cut short, or made on a version of Node that is refused above, lacks the bundler's native part. */
function bundlerLoads() {
  return (
    spawnSync(process.execPath, ['--input-type=module', '-e', "await import('rolldown')"], { cwd: root })
      .status === 0
  );
}

if (!dependenciesAreCurrent() || !bundlerLoads()) {
  // Without this record, npm looks at what is really there.
  rmSync(join(modules, '.package-lock.json'), { force: true });
  // Standard output is left to the script, whose results may be piped.
  console.error('Installing dependencies…');
  // Not `npm ci`, which would first delete the Node that may be running this script.
  const args = ['install', '--no-save', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  const { status } = spawnSync('npm', args, { cwd: root, stdio: ['ignore', 2, 2], shell: isWindows });
  if (status !== 0) fail('The dependencies could not be installed. See the messages from npm above.');
  if (!bundlerLoads())
    fail('The bundler is still incomplete. Delete the node_modules folder, and try again.');
}

// The project's Node comes from an install script, which some set-ups turn off.
const node = existsSync(projectNode) ? projectNode : process.execPath;
if (node !== projectNode && !process.features.typescript) {
  fail('Node.js 24 is missing. Run "npm rebuild node --ignore-scripts=false", or install Node.js 24.');
}

const [name, ...args] = process.argv.slice(2);
const { status } = spawnSync(node, [join(root, 'scripts', `${name}.ts`), ...args], {
  cwd: root,
  env: { INIT_CWD: process.cwd(), ...process.env },
  stdio: 'inherit',
});
process.exit(status ?? 1);
