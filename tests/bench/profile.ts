import type { Page, Protocol } from 'puppeteer-core';

export interface ScriptTime {
  /** Milliseconds in our code, with the layouts and edits that it forces but not the site's listeners. */
  ours: number;
  site: number;
  elapsed: number;
}

type Owner = 'ours' | 'site' | undefined;

function ownersOf(nodes: Protocol.Profiler.ProfileNode[]): Map<number, Owner> {
  const owners = new Map<number, Owner>();
  // A parent is listed before its children.
  for (const { id, callFrame, children = [] } of nodes) {
    let owner = owners.get(id);
    if (callFrame.url.startsWith('chrome-extension:')) owner = 'ours';
    else if (callFrame.url.startsWith('https:')) owner = 'site';
    for (const node of [id, ...children]) owners.set(node, owner);
  }
  return owners;
}

/**
 * Samples the page's main thread while `action` runs: a difference of two timed runs would drown in noise.
 * If `action` resolves with a time by the page's `performance.now()`, later samples are left out.
 */
export async function profile(page: Page, action: () => Promise<unknown>): Promise<ScriptTime> {
  const session = await page.createCDPSession();
  await session.send('Performance.enable');
  const { metrics } = await session.send('Performance.getMetrics');
  const originMs = metrics.find(({ name }) => name === 'NavigationStart').value * 1000;
  await session.send('Profiler.enable');
  await session.send('Profiler.setSamplingInterval', { interval: 100 });
  await session.send('Profiler.start');
  const cutOff = await action();
  const {
    nodes,
    samples = [],
    timeDeltas = [],
    startTime,
    endTime,
  } = (await session.send('Profiler.stop')).profile;
  await session.detach();

  const owners = ownersOf(nodes);
  const time = { ours: 0, site: 0, elapsed: (endTime - startTime) / 1000 };
  let now = startTime / 1000 - originMs;
  for (const [index, node] of samples.entries()) {
    now += timeDeltas[index] / 1000;
    if (typeof cutOff === 'number' && now > cutOff) break;
    const owner = owners.get(node);
    const ms = (timeDeltas[index + 1] ?? 0) / 1000;
    if (owner) time[owner] += ms;
  }
  return time;
}
