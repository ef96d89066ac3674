import type { Page } from 'puppeteer-core';
import type { Findings } from '../../../lib/shared/messages/diagnostics.ts';
import type { App } from './launch-app.ts';
import { clickSteadily } from './steady-click.ts';

/** Asks the chat tab used last, as Options does. */
export function diagnose(app: App, task = 'look'): Promise<{ value?: Findings; error?: string }> {
  return app.inExtension(async (payload) => {
    const tabs = await chrome.tabs.query({ url: ['https://chatgpt.com/*', 'https://claude.ai/*'] });
    return chrome.tabs.sendMessage(tabs.at(-1).id, { type: 'diagnostics:run', payload });
  }, task);
}

/** The Diagnostics section of an open Options page. */
export function diagnosticsIn(page: Page) {
  return {
    page,
    text: () => page.evaluate(() => document.querySelector('.diagnostics')?.textContent ?? ''),
    checks: () =>
      page.evaluate(() => Array.from(document.querySelectorAll('.diagnostics dd'), (row) => row.textContent)),
    report: () =>
      page.evaluate(() => document.querySelector<HTMLTextAreaElement>('.diagnostics textarea')?.value),
    async press(label: string) {
      await page.bringToFront();
      await clickSteadily(
        page,
        label,
        (name) => {
          const controls = Array.from(document.querySelectorAll('.diagnostics :is(button, summary)'));
          const control = controls.find(({ textContent }) => textContent === name);
          control?.scrollIntoView({ block: 'center', behavior: 'instant' });
          const box = control?.getBoundingClientRect();
          return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
        },
        label,
      );
    },
  };
}
