import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { isShortRun } from '../scope.ts';
import { block, collectBlock } from './support/collected.ts';
import { BACKUP, MARKDOWN } from './support/disk-copy.ts';
import { type Display, hasDisplayTools, startDisplay } from './support/display.ts';
import { isFirefox, type LaunchOptions, openReady, screenshot, useApp } from './support/index.ts';
import { openInTab, Surface } from './support/surfaces.ts';
import { until } from './support/until.ts';

/** Where the browser's own buttons are on the screen, since automation cannot reach them. */
const BUTTONS = { open: ['1075', '797'], allow: ['797', '202'], allowOnEveryVisit: ['290', '325'] };

describe.skipIf(isFirefox || !hasDisplayTools)(
  'a real folder, through the browser’s picker and prompts',
  () => {
    const options: LaunchOptions = { headless: false };
    let display: Display;
    beforeAll(async () => {
      display = await startDisplay();
      options.env = display.env;
    });
    afterAll(() => display.stop());
    const app = useApp(options);

    const click = (button: keyof typeof BUTTONS) =>
      display.xdotool('mousemove', ...BUTTONS[button], 'click', '1');
    /** A prompt ignores clicks at first, and for as long as they follow each other closely. */
    const clickUntil = (button: keyof typeof BUTTONS, isDone: () => Promise<boolean>) =>
      until(`"${button}" to work`, () => click(button).then(() => until('', isDone, 1000)), 30_000);
    const ourTabs = () =>
      app.browser
        .targets()
        .filter((target) => target.type() === 'page' && target.url().startsWith(app.extensionUrl('')));

    async function leaveOurPages() {
      for (const target of ourTabs()) await (await target.page()).close();
      await app.stopWorker();
    }

    it.skipIf(isShortRun)(
      'shows the lapse, and stays current with no page open once allowed on every visit',
      async () => {
        const root = mkdtempSync(join(tmpdir(), 'sis-folder-'));
        onTestFinished(() => rmSync(root, { recursive: true }));
        // A long name would wrap in the prompt, and move its buttons.
        const folder = join(root, 'Notes');
        mkdirSync(folder);
        const markdown = () => readFileSync(join(folder, MARKDOWN), 'utf8');
        writeFileSync(join(folder, MARKDOWN), block('Item: kept by hand'));
        writeFileSync(join(folder, `${MARKDOWN}.crswap`), 'Left by a crash');

        const view = await openInTab(app, 'collected.html');
        await view.click('Restore from a copy on disk…');
        await display.xdotool(
          'search',
          '--sync',
          '--onlyvisible',
          '--name',
          '^Select where',
          'windowfocus',
          '--sync',
        );
        await display.press('ctrl+l');
        await display.type(folder);
        await clickUntil('open', () =>
          display.xdotool('search', '--onlyvisible', '--name', '^Select where').then(
            () => false,
            () => true,
          ),
        );
        await clickUntil('allow', async () => (await view.text('.collected-count')) === '1 item');
        await expect.poll(() => view.text('.disk-written')).toMatch(/last written [^N]*$/);
        expect(markdown()).toMatch(/<!-- collected v1 .*kept by hand/s);

        await leaveOurPages();
        const chat = await openReady(app, 'hub');
        let count = 0;
        // The grant ends some seconds after the last page closes, and nothing announces it.
        const lapseTab = await until(
          'Collected to open',
          async () => {
            await collectBlock(chat, `Item ${++count}`);
            return until('', () => ourTabs()[0], 3000);
          },
          40_000,
        );
        const lapsed = new Surface(await lapseTab.page(), true);
        await expect.poll(() => lapsed.text('[role=alert]')).toContain('permission has ended');
        await screenshot(lapsed.page, 'disk-lapsed');
        expect(markdown()).not.toContain(`Item ${count}`);
        await lapsed.click('Renew permission');
        await clickUntil('allowOnEveryVisit', async () => (await lapsed.text('[role=alert]')) === '');
        expect(markdown()).toContain(`Item ${count}`);

        await leaveOurPages();
        await chat.page.bringToFront();
        // Longer than the five seconds after which an ordinary grant ends.
        for (const end = Date.now() + 7000; Date.now() < end; ) {
          const item = await collectBlock(chat, `Item ${++count}`);
          await expect.poll(markdown).toContain(item);
        }
        await expect.poll(() => readdirSync(folder).sort()).toEqual([MARKDOWN, BACKUP]);
        expect(ourTabs()).toEqual([]);
      },
      150_000,
    );
  },
);
