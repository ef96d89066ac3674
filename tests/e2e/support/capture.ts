import { readFileSync } from 'node:fs';
import type { Page } from 'puppeteer-core';
import type { PageOutcome } from '../../../lib/shared/messages/collect-from-page.ts';
import type { ChatPage } from './chat-page.ts';
import { storedTexts } from './collected.ts';
import type { App, PageOptions } from './launch-app.ts';
import { openInTab } from './surfaces.ts';
import { until } from './until.ts';

export const readCase = (name: string): string =>
  readFileSync(new URL(`../../fixtures/cases/${name}`, import.meta.url), 'utf8');

export function openPage(app: App, site: 'shell' | 'legacy', html: string): Promise<ChatPage> {
  const path = `/${site === 'shell' ? 'c' : 'chat'}/${crypto.randomUUID()}`;
  app.sites.servePage(path, `<!doctype html><meta charset=utf-8>${html}`);
  return app.openChat(site, { path, waitForEditor: false });
}

/** Asks the chat to collect, as the panel and the menu do. Gives what was stored, and what the user was told. */
export async function collectFrom(app: App, chat: ChatPage, source = 'latest-reply') {
  const outcome = await until('the page to have its reply', async () => {
    const answer = await app.inExtension(
      async (url, payload) => {
        const tab = (await chrome.tabs.query({})).findLast((each) => each.url === url);
        return chrome.tabs
          .sendMessage(tab.id, { type: 'collected:from-page', payload })
          .catch(() => undefined);
      },
      chat.page.url(),
      { id: crypto.randomUUID(), source },
    );
    const value: PageOutcome | undefined = answer?.value;
    return value && (value.isStored || /no text|Scroll/.test(value.text)) ? value : undefined;
  });
  return { said: outcome.text, text: outcome.isStored ? (await storedTexts(app)).at(-1) : undefined };
}

/** Opens an item in the Formatted view, and waits for its maths. Place 1 is the newest. */
export async function showItem(page: Page, place = 1): Promise<string> {
  const item = `.collected-item:nth-child(${place})`;
  await page.bringToFront();
  await page.locator(`${item} .collected-summary`).click();
  const shown = `${item} .collected-markdown`;
  await page.waitForSelector(shown);
  await until('the maths', async () => !(await page.$(`${shown} .maths:not([title], :has(.katex))`)));
  return shown;
}

export const openCollected = async (app: App, options?: PageOptions): Promise<Page> =>
  (await openInTab(app, 'collected.html', options)).page;

/**
 * Runs in a page, and shares nothing with the extension. Lists what is drawn, a line at a time, with where the line
 * stands and how each stretch of it looks.
 */
export function describeDrawn(root: Element): string[] {
  const lines: string[] = [];
  let [line, look, place] = ['', '', ''];
  const endLine = () => {
    if (line.trim()) lines.push(`${place} ${line.replace(/ +/g, ' ').trim()}`);
    [line, look] = ['', ''];
  };
  function write(text: string, holder: Element) {
    const { fontWeight, fontStyle, fontFamily } = getComputedStyle(holder);
    const within = [];
    for (let each = holder; each !== root; each = each.parentElement) within.unshift(each);
    const isHead = holder.closest(
      'h1, h2, h3, .heading, th, [class~=x-strong][data-d-weight], tr:first-child .x-strong:is(p)',
    );
    const looks = [
      Number(fontWeight) > 500 && !isHead && 'bold',
      fontStyle === 'italic' && 'italic',
      /mono/.test(fontFamily) && 'code',
      within.some((each) => getComputedStyle(each).textDecorationLine === 'line-through') && 'struck',
      holder.closest('sup, sub')?.localName,
      holder.closest('a, .x-link') && 'link',
    ].filter(Boolean);
    place = within
      .map((each) => {
        const index = [...each.parentElement.children].indexOf(each);
        if (each.matches('ol > li')) return `${(each.parentElement as HTMLOListElement).start + index}.`;
        if (each.matches('td, th')) return `[${each.closest('tr').rowIndex},${index}]`;
        if (each.matches('h1, h2, h3, .heading'))
          return `h${each.getAttribute('data-level') ?? each.localName[1]}`;
        return each.matches('li') ? '•' : each.matches('blockquote') ? '>' : '';
      })
      .join('');
    for (const sign of text) {
      if (sign.trim() && look !== `${looks}`) line += `‹${looks}›`;
      if (sign.trim()) look = `${looks}`;
      line += sign;
    }
  }
  function visit(node: Node) {
    if (node instanceof Text) {
      const isCode = node.parentElement.closest('pre, .x-source');
      for (const [index, part] of node.data.split('\n').entries()) {
        if (index > 0) endLine();
        write(isCode ? part.replaceAll(' ', '·') : part, node.parentElement);
      }
    }
    if (!(node instanceof Element) || node.matches('.x-citation, .x-code-bar')) return;
    if (node.matches('input, .x-task'))
      return write(node.matches(':checked, [aria-checked=true]') ? '☑ ' : '☐ ', node.parentElement);
    const isBlock = node.matches(
      'p, div:not(.x-hug, .x-contents), li, td, th, h1, h2, h3, pre, br, hr, ul, ol, .katex-display, .katex:has([display])',
    );
    if (isBlock) endLine();
    if (node.matches('hr, .x-rule')) lines.push('rule');
    else if (node.matches('.katex')) {
      const tex =
        node.querySelector('annotation')?.textContent ??
        node.closest('[data-math-source]').getAttribute('data-math-source');
      write(`⟦${tex}⟧`, (node.closest('.katex-display') ?? node).parentElement);
    } else node.childNodes.forEach(visit);
    if (isBlock) endLine();
  }
  root.childNodes.forEach(visit);
  endLine();
  return lines;
}
