import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { scrambleWith } from '../scramble/jsx-runtime.ts';
import type { Boot } from '../wire.ts';
import { App } from './app.tsx';
import { listenForKeys } from './page-keys.ts';
import { createRouter } from './router.ts';
import { watchStandIn } from './stand-in.ts';
import { followColorScheme } from './theme.ts';

const boot: Boot = JSON.parse(document.getElementById('x-boot')?.textContent ?? '');
const root = document.getElementById('x-root') as HTMLElement;
const router = createRouter(boot, location.href);
const { route, composer } = router.store.get().page;
const handOver = watchStandIn(route.layout);

function start() {
  router.start();
  handOver(composer);
  listenForKeys(boot.site, router, boot.switches.takesKeysEarly);
}

scrambleWith(boot.switches.scramble);
followColorScheme(route.layout);
if (boot.switches.hydrationMs > 0) {
  setTimeout(
    () => hydrateRoot(root, <App boot={boot} router={router} onReady={start} />),
    boot.switches.hydrationMs,
  );
} else {
  start();
  flushSync(() => createRoot(root).render(<App boot={boot} router={router} />));
}
