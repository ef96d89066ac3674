// What `npm run store-pictures` runs.
import { copyFile, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildFolder, ROOT } from '../../scripts/paths.ts';
import { launchApp } from '../e2e/support/launch-app.ts';
import { SCENES, SCREEN } from './scenes.ts';

const FOLDER = join(ROOT, '.output/store');
const built = (path: string) => join(buildFolder('chromium'), path);

async function tile(): Promise<string> {
  const { extensionName } = JSON.parse(await readFile(built('_locales/en/messages.json'), 'utf8'));
  return `<body style="margin:0;height:280px;display:grid;place-content:center;justify-items:center;gap:12px;
    background:#06282b;color:#fff;font:18px system-ui,sans-serif">
    <div style="width:84px">${await readFile(built('icon.svg'), 'utf8')}</div>
    <b style="font-size:34px">${extensionName.message}</b>Your question, the answer, nothing else`;
}

await mkdir(FOLDER, { recursive: true });
const app = await launchApp();

async function save(name: string, viewport: typeof SCREEN, html: string): Promise<void> {
  const page = await app.newPage({ viewport });
  await page.setContent(`<!doctype html><meta charset="utf-8">${html}`);
  await page.screenshot({ path: join(FOLDER, name) });
  console.log(join(FOLDER, name));
}

try {
  // The packaged icon already has the 16 px of padding that the store asks for.
  await copyFile(built('icon/128.png'), join(FOLDER, 'icon-128.png'));
  console.log(join(FOLDER, 'icon-128.png'));
  await save('tile-440x280.png', { width: 440, height: 280 }, await tile());
  for (const [name, setUp] of Object.entries(SCENES)) {
    let pictures = '';
    for (const page of await setUp(app)) {
      await page.bringToFront();
      const picture = await page.screenshot({ encoding: 'base64' });
      pictures += `<img style="outline:1px solid #ccc" src="data:image/png;base64,${picture}">`;
    }
    await save(
      `screenshot-${name}.png`,
      SCREEN,
      `<body style="margin:0;display:flex;overflow:hidden">${pictures}`,
    );
    await app.reset();
  }
} finally {
  await app.close();
}
