import { type Lifetime, listen } from '../lifetime';

export interface UserNavigation {
  /** Whether the user asked for the current URL, rather than the site giving a new chat its id. */
  ledHere(): boolean;
  follow(link: HTMLAnchorElement): void;
  forget(): void;
}

/** How long after a pick in a search dialog, or Back, a change of URL is put down to it. */
const RECENT_MS = 1500;

export function watchUserNavigation(lifetime: Lifetime): UserNavigation {
  let clickedPath: string | undefined;
  let pickedAt = Number.NEGATIVE_INFINITY;
  const notePick = ({ target }: Event): void => {
    if (target instanceof Element && target.closest('[role=dialog], dialog')) pickedAt = performance.now();
  };
  listen(lifetime, 'click', (event) => {
    const link = event.target instanceof Element ? event.target.closest('a') : null;
    if (link) clickedPath = link.pathname;
    else notePick(event);
  });
  listen(lifetime, 'keydown', (event) => event.key === 'Enter' && notePick(event));
  const noteBackOrForward = (): void => {
    pickedAt = performance.now();
  };
  listen(lifetime, 'popstate', noteBackOrForward);
  // Where the Navigation API exists, the new URL is seen before `popstate` fires.
  window.navigation?.addEventListener(
    'navigate',
    ({ navigationType }) => navigationType === 'traverse' && noteBackOrForward(),
    { signal: lifetime.signal },
  );
  return {
    ledHere: () => clickedPath === location.pathname || performance.now() - pickedAt < RECENT_MS,
    follow(link) {
      clickedPath = link.pathname;
      link.click();
    },
    forget() {
      clickedPath = undefined;
      pickedAt = Number.NEGATIVE_INFINITY;
    },
  };
}
