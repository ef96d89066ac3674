import { type Browser, browser } from 'wxt/browser';
import { chatLink } from '@/lib/shared/collected/chat-link';
import { labelOf } from '@/lib/shared/collected/fields';
import { assertSizes } from '@/lib/shared/collected/item';
import { t } from '@/lib/shared/i18n';
import { handle, sendToTab } from '@/lib/shared/messages/channel';
import { collectFromPage, type PageRequest } from '@/lib/shared/messages/collect-from-page';
import {
  addItems,
  type Collection,
  changeItems,
  openCollected,
  requestMarkdown,
  undoCollection,
} from '@/lib/shared/messages/collected';
import { siteOf } from '@/lib/shared/reach-tab';
import { appendItems, applyChange } from '@/lib/shared/storage/collected-items';
import { SITE_MATCHES } from '@/lib/sites/matches';
import { goFirst } from './disk-copy/give-way';
import { writeMarkdown } from './page-markdown/write-markdown';
import { idPrefix, undoCollect } from './undo-collect';

type Tab = Browser.tabs.Tab;

const MENUS = [
  { id: 'collect-selection', title: 'collectedMenuSelection', context: 'selection', source: 'selection' },
  { id: 'collect-reply', title: 'collectedMenuReply', context: 'page', source: 'pointed-reply' },
] as const;

async function store({ id, texts, url }: Collection, tab: Tab | undefined): Promise<void> {
  assertSizes(texts);
  const site = tab && siteOf(tab)?.id;
  const link = site && !tab?.incognito && chatLink(url);
  const shared = { createdAt: Date.now(), ...(site && { site }), ...(link && { url: link }) };
  const items = texts.map((text, index) => ({ id: idPrefix(id, tab) + index, text, ...shared }));
  await goFirst(appendItems(items));
}

async function createMenus(): Promise<void> {
  await browser.contextMenus.removeAll();
  for (const { id, title, context } of MENUS) {
    browser.contextMenus.create(
      { id, title: t(title), contexts: [context], documentUrlPatterns: SITE_MATCHES },
      // After an update, start-up creates the menus twice. Reading the error silences the duplicate's warning.
      () => void browser.runtime.lastError,
    );
  }
}

/**
 * Asks the tab to collect. If it does not answer, the browser's plain text of the selection is stored. If it
 * cannot show the outcome, Collected opens.
 */
async function collectFrom(
  tab: Tab | undefined,
  source: PageRequest['source'],
  plainText?: string,
): Promise<void> {
  if (tab?.id === undefined || !siteOf(tab)) return;
  const id = crypto.randomUUID();
  const outcome = await sendToTab(tab.id, collectFromPage, { id, source }).catch(() => undefined);
  if (outcome?.isShown) return;
  let isStored = outcome?.isStored;
  if (!outcome && plainText) {
    isStored = await store({ id, texts: [plainText] }, tab).then(
      () => true,
      () => false,
    );
  }
  await browser.tabs.create({
    url: browser.runtime.getURL(`/collected.html${isStored ? '' : '#not-saved'}`),
  });
}

export function serveCollected(): void {
  handle(requestMarkdown, writeMarkdown);
  handle(addItems, async (collection, { tab }) => {
    if (collection.texts.length > 0) await store(collection, tab);
    return collection.texts.map(labelOf);
  });
  handle(undoCollection, (id, { tab }) => undoCollect(id, tab));
  handle(openCollected, async () => {
    await browser.tabs.create({ url: browser.runtime.getURL('/collected.html') });
  });
  handle(changeItems, (change) => {
    if (change.type === 'edit') assertSizes([change.text]);
    return applyChange(change);
  });
  browser.runtime.onInstalled.addListener(createMenus);
  browser.runtime.onStartup.addListener(createMenus);
  browser.contextMenus.onClicked.addListener(({ menuItemId, selectionText }, tab) => {
    const menu = MENUS.find(({ id }) => id === menuItemId);
    if (menu) void collectFrom(tab, menu.source, selectionText);
  });
  browser.commands.onCommand.addListener((command, tab) => {
    if (command === 'collect-selection') void collectFrom(tab, 'selection');
  });
}
