import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

/** A short run keeps Firefox to where it differs most: editing, styles and the package. */
const IN_FIREFOX = '{boot,platforms,package}';
const isShortRun = process.env.TEST_SCOPE === 'short';

/** The browser tests load the build in `.output` as it is; `npm test` makes it first. */
function browserProject(name: 'chromium' | 'firefox'): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      name,
      include: [`tests/e2e/${name === 'firefox' && isShortRun ? IN_FIREFOX : '*'}.test.ts`],
      // These test the practice sites themselves, and none of the extension.
      exclude: isShortRun ? ['tests/e2e/practice-sites.test.ts'] : [],
      env: { TEST_BROWSER: name },
      isolate: false,
      testTimeout: 60_000,
      hookTimeout: 90_000,
    },
  };
}

export default defineConfig({
  resolve: { alias: { '@': fileURLToPath(new URL('.', import.meta.url)).replace(/[\\/]$/, '') } },
  test: {
    // A browser test waits for much of its time, so three workers keep two cores busy.
    maxWorkers: 3,
    retry: 0,
    expect: { poll: { timeout: 10_000, interval: 50 } },
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['tests/unit/**/*.test.{ts,tsx}'], testTimeout: 30_000 },
      },
      browserProject('chromium'),
      browserProject('firefox'),
    ],
  },
});
