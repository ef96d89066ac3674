import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'wxt';
import { MANIFEST_SHORTCUTS } from './lib/shared/shortcuts/manifest';
import { SITE_MATCHES } from './lib/sites/matches';
import { createLicenceNotices } from './scripts/notices';

/** The first versions with CSS `light-dark()` (Chrome) and with `data_collection_permissions` (Firefox). */
const OLDEST = { chrome: 123, firefox: 140 };

/** Our pages and the worker can load only what is in the package, and can send nothing anywhere. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self'",
  "object-src 'none'",
  "frame-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

const STRINGS = 'lib/shared/strings';

const notices = createLicenceNotices();

export default defineConfig({
  modules: ['@wxt-dev/webextension-polyfill'],
  manifestVersion: 3,
  imports: false,
  vite: () => ({
    build: {
      // For older targets the minifier rewrites `light-dark()` into a form that ignores a theme set by script.
      target: [`chrome${OLDEST.chrome}`, `firefox${OLDEST.firefox}`],
      // The content security policy refuses a font that is inlined as data.
      assetsInlineLimit: 0,
    },
    plugins: [
      {
        // KaTeX names each font in three formats, and every browser that we support reads the first.
        name: 'woff2-only',
        enforce: 'pre',
        transform: (code, id) =>
          id.endsWith('katex.min.css')
            ? code.replace(/,url\([^)]+\.(?:woff|ttf)\) format\("\w+"\)/g, '')
            : undefined,
      },
    ],
  }),
  zip: {
    includeSources: [
      '{components,entrypoints,lib,public,scripts,docs}/**',
      '{package,package-lock,tsconfig}.json',
      '{wxt.config.ts,README.md,LICENSE}',
    ],
  },
  hooks: {
    'vite:build:extendConfig': (_entrypoints, config) => {
      config.plugins?.push(notices.plugin);
    },
    'build:manifestGenerated': (wxt, { content_scripts: [chat] = [] }) => {
      if (chat && wxt.config.browser === 'firefox') chat.css = ['while-enabled.css'];
    },
    'build:publicAssets': (_wxt, files) => {
      const strings = readdirSync(STRINGS).flatMap((file) =>
        Object.entries(JSON.parse(readFileSync(`${STRINGS}/${file}`, 'utf8'))),
      );
      const messages = Object.fromEntries(strings.map(([key, message]) => [key, { message }]));
      files.push({ relativeDest: '_locales/en/messages.json', contents: JSON.stringify(messages) });
      files.push({ relativeDest: 'NOTICES.txt', contents: notices.text() });
    },
  },
  manifest: ({ browser }) => ({
    name: '__MSG_extensionName__',
    description: '__MSG_extensionDescription__',
    default_locale: 'en',
    permissions: ['storage', 'scripting', 'unlimitedStorage', 'contextMenus', 'alarms'],
    optional_permissions: ['downloads'],
    host_permissions: SITE_MATCHES,
    content_security_policy: { extension_pages: CONTENT_SECURITY_POLICY },
    commands: MANIFEST_SHORTCUTS,
    action: {
      default_icon: { 16: 'icon/16.png', 32: 'icon/32.png', 48: 'icon/48.png' },
      // Firefox would otherwise put the button, and its badge, inside the extensions menu.
      ...(browser === 'firefox' && { default_area: 'navbar' }),
    },
    ...(browser !== 'firefox' && { minimum_chrome_version: `${OLDEST.chrome}` }),
    ...(browser === 'firefox' && {
      browser_specific_settings: {
        gecko: {
          id: 'sis-companion@sis-companion.example',
          strict_min_version: `${OLDEST.firefox}.0`,
          data_collection_permissions: { required: ['none'] },
        },
      },
    }),
  }),
});
