import { execFile, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { isSkipped } from '../../scope.ts';

export const hasDisplayTools = !isSkipped(
  ['Xvfb', 'xdotool'].some((tool) => spawnSync(tool, ['-help']).error),
  'Real key presses and the folder picker, because Xvfb or xdotool is not installed.',
);

export type Display = Awaited<ReturnType<typeof startDisplay>>;

/** A screen of its own with a real keyboard: keys sent by automation never reach an extension's shortcuts. */
export async function startDisplay() {
  const server = spawn('Xvfb', ['-displayfd', '3', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe'],
  });
  const [number] = await once(server.stdio[3] as Readable, 'data');
  // Under Wayland the browsers would ignore DISPLAY.
  const env = { DISPLAY: `:${`${number}`.trim()}`, WAYLAND_DISPLAY: undefined, XDG_SESSION_TYPE: 'x11' };
  const xdotool = async (...args: string[]) =>
    void (await promisify(execFile)('xdotool', args, { env: { ...process.env, ...env } }));
  return {
    env,
    /** Gives the keyboard to the browser's window, as a window manager would. */
    focusBrowser: () =>
      xdotool('search', '--onlyvisible', '--class', 'chrom|firefox', 'windowfocus', '--sync'),
    press: (chord: string) => xdotool('key', chord),
    type: (text: string) => xdotool('type', text),
    xdotool,
    stop: () => void server.kill(),
  };
}
