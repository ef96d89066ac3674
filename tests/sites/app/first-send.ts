import type { Switches } from '../switches.ts';
import { PROVISIONAL_TAGS } from '../wire.ts';
import type { Route } from './routes.ts';

export type Move = (path: string, how: 'push' | 'replace' | 'load') => void;

/** How the address changes around a new chat's first message. */
export function createAddressSteps(route: Route, chatId: string, switches: Switches, move: Move) {
  const { layout, chatRoot, temporary } = route;
  const onClaude = layout === 'hub' || layout === 'legacy';
  const moves = route.kind === 'new' && (!temporary || (!onClaude && switches.temporaryGetsId));
  const query = temporary && !switches.temporaryLosesQuery ? '?temporary-chat=true' : '';
  const provisionalTag = PROVISIONAL_TAGS[layout];
  let step: 'new' | 'provisional' | 'final' = moves ? 'new' : 'final';
  if (route.provisionalId) step = 'provisional';

  return {
    sending() {
      if (step !== 'new' || !provisionalTag) return;
      step = 'provisional';
      move(`${chatRoot}/${provisionalTag}${crypto.randomUUID()}${query}`, 'push');
    },
    accepted() {
      // A project's slug comes and goes: the sidebar's link keeps it.
      const path = `${chatRoot.replace(/^(\/g\/g-p-[0-9a-f]+)[^/]*/, '$1')}/${chatId}${query}`;
      const reload = switches.reloadAfterFirstSend;
      if (step === 'new') move(path, reload ? 'load' : 'push');
      if (step === 'provisional') {
        setTimeout(() => move(path, reload ? 'load' : 'replace'), switches.provisionalMs);
      }
      step = 'final';
    },
  };
}
