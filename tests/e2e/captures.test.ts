import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../../scripts/paths.ts';
import { lacksShared } from '../scope.ts';
import { diagnose } from './support/diagnostics.ts';
import { type App, type ChatPage, cycleMessage, useApp } from './support/index.ts';

const FOLDER = join(ROOT, '../shared/captures');

/** The captures come without their style sheets. */
const STYLES = `<!doctype html><style>.hidden{display:none}.contents{display:contents}.whitespace-pre-wrap{white-space:pre-wrap}
svg{width:20px;height:20px}</style>`;
const read = (name: string) =>
  readFileSync(join(FOLDER, `${name}.html`), 'utf8').replace(/<(?:img|use)\b[^>]*>/g, '');

/** Leaves only what a browser needs to draw the page, and the labels. */
const strip = (html: string) =>
  html
    .replace(/ (?:data-[\w-]+|id|name|role)="[^"]*"/g, '')
    .replace(/ class="(?!hidden"|contents")[^"]*"/g, '')
    .replace(/<(\/?)(?:form|main|section)\b/g, '<$1div');

async function open(app: App, html: string, site: 'shell' | 'legacy' = 'shell'): Promise<ChatPage> {
  const path = `/${site === 'shell' ? 'c' : 'chat'}/${crypto.randomUUID()}`;
  app.sites.servePage(path, STYLES + html);
  return app.openChat(site, { path, waitForEditor: false });
}

describe.skipIf(lacksShared('captures'))('markup saved from the live sites', () => {
  const app = useApp();
  const look = async () => (await diagnose(app)).value;

  it('Shell: reads a finished turn, folds its prefix, and takes Voice for neither Send nor Stop', async () => {
    const html = read('chatgpt-shell-2026-09-finished')
      .replace('Reply with exactly: OK', cycleMessage(2, 'My words'))
      .replace('<span>OK</span>', '<span>ACK CYCLE: 2</span>');
    const chat = await open(app, html);
    await expect.poll(() => chat.chipText()).toContain('Cycle 2 acknowledged');
    expect(await chat.page.$eval('sis-fold', (fold) => fold.textContent)).toBe('My words');
    const findings = await look();
    expect(findings).toMatchObject({
      layout: 'Shell',
      transcript: { layout: 'Shell', messages: 1, replies: 1 },
    });
    expect(findings?.send).toBeUndefined();
    expect(findings?.outline).not.toMatch(/1111|c0de|My words|_r_/);
  });

  it('Shell: sees a reply in progress, and does not take reasoning for it', async () => {
    await open(app, read('chatgpt-shell-2026-09-streaming'));
    expect(await look()).toMatchObject({ layout: 'Shell', transcript: { messages: 1, replies: 0 } });
    expect((await diagnose(app, 'dry-run')).error).toContain('A reply is in progress');
  });

  it('Classic: finds the composer and Send, and reads five exchanges', async () => {
    await open(app, read('chatgpt-classic-2026-03-five-turns'));
    expect(await look()).toMatchObject({
      layout: 'Classic',
      send: 'layout',
      transcript: { layout: 'Classic', messages: 5, replies: 5 },
    });
  });

  it('Guest: folds a prefix inside the bubble’s button, and reads every reply', async () => {
    const html = read('chatgpt-guest-2026-09')
      .replace('copy>Hi<', `copy>${cycleMessage(2, 'My words')}<`)
      .replace('Hi! How can I help?', 'ACK CYCLE: 2');
    const chat = await open(app, html);
    await expect.poll(() => chat.page.$eval('sis-fold', (fold) => fold.textContent)).toBe('My words');
    const count = (role: string) => html.split(`data-message-role="${role}"`).length - 1;
    expect((await look())?.transcript).toEqual({
      layout: 'Guest',
      messages: count('user'),
      replies: count('assistant'),
    });
    await expect
      .poll(async () => JSON.stringify((await app.storage()).local))
      .toContain('"acknowledged":true');
    await chat.page.click('sis-fold >>> summary');
    expect(await chat.page.$eval('sis-fold >>> pre', (text) => text.checkVisibility())).toBe(true);
    expect(await chat.page.$(':popover-open')).toBeNull();
  });

  it('Claude of 2025: reads a reply', async () => {
    // The capture is one reply, so a question is put before it.
    const question =
      '<div data-test-render-count="1"><div data-testid="user-message"><p>Hello</p></div></div>';
    await open(app, question + read('claude-2025-08-one-turn'), 'legacy');
    expect((await look())?.transcript).toEqual({ layout: 'Legacy 2025', messages: 1, replies: 1 });
  });

  it('with every mark stripped, the fallback finds each composer, Send where there is one, and Stop', async () => {
    for (const [name, send] of [
      ['chatgpt-shell-2026-09-finished', undefined],
      ['chatgpt-classic-2026-03-five-turns', 'structure'],
      ['chatgpt-shell-2026-09-streaming', undefined],
    ] as const) {
      const chat = await open(app, strip(read(name)));
      await expect.poll(() => chat.chipText()).toContain('SIS');
      const findings = await look();
      expect([findings?.layout, findings?.editor, findings?.send]).toEqual([undefined, 'structure', send]);
      expect(findings?.outline).toMatch(/contenteditable=true.*<- editor/);
      if (send) expect(findings?.outline).toMatch(/button\[disabled\].*<- send/);
    }
    expect((await diagnose(app, 'dry-run')).error).toContain('A reply is in progress');
  });
});
