import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { type App, type LaunchOptions, launchApp } from './launch-app.ts';
import { screenshot } from './screenshot.ts';

/** Starting a browser costs as much as several tests, so the files that one worker runs share it. */
const withSharedApp = test.extend<{ $worker: { shared: App } }>({
  shared: [
    // biome-ignore lint/correctness/noEmptyPattern: Vitest reads a fixture's needs from this pattern.
    async ({}, use) => {
      const app = await launchApp();
      await use(app);
      await app.close();
    },
    { scope: 'worker' },
  ],
});

/** Saves what each chat tab showed when a test failed, since a rare failure may not come again. */
async function keepEvidence(app: App, name: string): Promise<void> {
  const chats = (await app.browser.pages()).filter((page) => page.url().startsWith('https:'));
  for (const [index, page] of chats.entries())
    await screenshot(page, `failed-${name.replace(/\W+/g, '-').slice(0, 60)}-${index}`).catch(() => {});
}

/**
 * Call at the top of a test file: a browser and a practice server, reset after each test.
 * With `options`, even empty ones, the file has a browser of its own, which it may leave in any state.
 * A test fails on any console error or uncaught error that it did not pass to `app.allowErrors()`.
 */
export function useApp(options?: LaunchOptions): App {
  // Filled in before the first test, so do not destructure it at the top of the file.
  const app = {} as App;

  if (options) {
    beforeAll(async () => void Object.assign(app, await launchApp(options)));
    afterAll(() => app.close?.());
  } else {
    withSharedApp.beforeAll(({ shared }) => void Object.assign(app, shared));
  }

  afterEach(async ({ task }) => {
    if (task.result?.state === 'fail') await keepEvidence(app, task.name);
    await app.reset();
    expect(await app.takeErrors(), 'errors in the browser').toEqual([]);
  });

  return app;
}
