// Import this first: it stands in for the extension APIs, with the real strings.
import 'fake-indexeddb/auto';
import capture from '../../../lib/shared/strings/capture.json';
import collected from '../../../lib/shared/strings/collected.json';
import diskCopy from '../../../lib/shared/strings/disk-copy.json';
import options from '../../../lib/shared/strings/options.json';
import projects from '../../../lib/shared/strings/projects.json';

const strings: Record<string, string> = { ...capture, ...collected, ...diskCopy, ...options, ...projects };
export const local = new Map<string, unknown>();

/** An extension event, with its listeners in reach. */
function event() {
  const listeners: ((...values: unknown[]) => unknown)[] = [];
  return { listeners, addListener: (listener: (typeof listeners)[number]) => listeners.push(listener) };
}

Object.assign(globalThis, {
  chrome: {
    runtime: {
      id: 'own',
      getURL: (path: string) => `extension:/${path}`,
      onMessage: event(),
      onInstalled: event(),
      onStartup: event(),
    },
    contextMenus: { onClicked: event() },
    commands: { onCommand: event() },
    i18n: {
      getMessage: (key: string, values: string[]) =>
        strings[key].replace(/\$(\d)/g, (_, place) => values[place - 1]),
    },
    storage: {
      local: {
        get: async (key: string) => ({ [key]: local.get(key) }),
        async set(values: object) {
          for (const [key, value] of Object.entries(values)) local.set(key, value);
        },
      },
    },
  },
});
