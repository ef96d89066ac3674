import { useLayoutEffect, useMemo } from 'react';
import { ClassicPage } from '../pages/classic.tsx';
import { GuestPage } from '../pages/guest.tsx';
import { HubPage } from '../pages/hub.tsx';
import { LegacyPage } from '../pages/legacy.tsx';
import { QuickChat } from '../pages/quick-chat.tsx';
import { ShellPage } from '../pages/shell.tsx';
import { Sidebar } from '../parts/sidebar.tsx';
import type { Boot } from '../wire.ts';
import { PageContext, SiteContext } from './context.ts';
import { labelsFor } from './labels.ts';
import type { Page, Router } from './router.ts';
import { useStore } from './store.ts';

const PAGES = { shell: ShellPage, classic: ClassicPage, guest: GuestPage, hub: HubPage, legacy: LegacyPage };

function Content({ page }: { page: Page }) {
  const Layout = PAGES[page.route.layout];
  if (page.route.kind === 'other') return <h1 className="x-greeting">{page.route.path}</h1>;
  return (
    <PageContext value={page}>
      <Layout />
    </PageContext>
  );
}

/** Shell leaves the previous page mounted and hidden, ahead of the live one. */
function ShellPages({ page, previous }: { page: Page; previous: Page | null }) {
  return (previous ? [previous, page] : [page]).map((each) => (
    <div
      key={each.key}
      className="x-page"
      data-app-shell-active-page={each === page}
      style={each === page ? undefined : { display: 'none' }}
    >
      <Content page={each} />
    </div>
  ));
}

export function App({ boot, router, onReady }: { boot: Boot; router: Router; onReady?: () => void }) {
  const site = useMemo(
    () => ({ ...boot, router, labels: labelsFor(boot.switches.language) }),
    [boot, router],
  );
  const { page, previous, chats, hydrated } = useStore(router.store);
  const name = boot.site === 'claude' ? 'Claude' : 'ChatGPT';
  const title = chats.find(({ path }) => path.endsWith(page.conversation.chatId))?.title;
  useLayoutEffect(() => {
    document.title = title && name === 'Claude' ? `${title} - Claude` : (title ?? name);
  }, [title, name]);
  useLayoutEffect(() => onReady?.(), [onReady]);
  return (
    <SiteContext value={site}>
      <div className="x-app">
        <header className="x-banner">
          <b>Practice site.</b> This is not {name}: replies are scripted and nothing leaves this computer.
        </header>
        {boot.switches.sidebar && <Sidebar />}
        {hydrated && page.route.layout === 'shell' && <QuickChat />}
        <main>
          {page.route.layout === 'shell' ? (
            <ShellPages page={page} previous={previous} />
          ) : (
            <Content page={page} />
          )}
        </main>
      </div>
    </SiteContext>
  );
}
