import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectInlineConfiguration } from 'vitest/config';

/** Where Firefox differs most: editing, keys, the script's lifetime, storage and the sidebar. */
const ENGINE_SENSITIVE =
  '{boot,send-drafts,send-gestures,draft-actions,faults,collected-view,shortcuts,no-network,package,release-0.1}';

/** The browser tests load the build in `.output` as it is; `npm test` makes it first. */
function browserProject(name: 'chromium' | 'firefox'): TestProjectInlineConfiguration {
  return {
    extends: true,
    test: {
      name,
      include: [
        `tests/e2e/${name === 'firefox' && process.env.BRIEF_FIREFOX ? ENGINE_SENSITIVE : '*'}.test.ts`,
      ],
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
    maxWorkers: 2,
    retry: 0,
    expect: { poll: { timeout: 10_000, interval: 25 } },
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
