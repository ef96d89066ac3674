import { expect, it } from 'vitest';
import { isWholeMatrix, sample } from '../scope.ts';
import { ALL_LAYOUTS, firstMessage, isFirefox, openReady, useApp } from './support/index.ts';

const app = useApp();
const EACH_LAYOUT = isWholeMatrix && !isFirefox ? 40 : 1;
/** Every change, from the first keystroke to the insertion, lags by its own random amount. */
const switches = { stateLagMs: 0, stateJitterMs: 150, longDraftLagMs: [0, 0] };

it.each(sample(ALL_LAYOUTS))(
  `${EACH_LAYOUT} first messages arrive whole under random lags of up to 150 ms on %s`,
  async (layout) => {
    for (let count = 0; count < EACH_LAYOUT; count++) {
      const chat = await openReady(app, layout, { switches });
      await chat.type(`send ${count}000`);
      await (count % 2 ? chat.clickSend() : chat.press('Enter'));
      expect((await app.sites.waitForMessages(1))[0].text).toBe(firstMessage(`send ${count}000`));
      await app.reset();
    }
  },
  60_000 + EACH_LAYOUT * 10_000,
);
