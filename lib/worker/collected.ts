import { type Browser, browser } from 'wxt/browser';
import { chatLink } from '@/lib/shared/collected/chat-link';
import { labelOf, readFields } from '@/lib/shared/collected/fields';
import { assertSizes, type Item } from '@/lib/shared/collected/item';
import { type StringKey, t } from '@/lib/shared/i18n';
import { changeItems } from '@/lib/shared/messages/change-items';
import { handle, sendToTab } from '@/lib/shared/messages/channel';
import { collectFromPage, type PageRequest } from '@/lib/shared/messages/collect-from-page';
import {
  addItems,
  type Collection,
  labelCollection,
  openCollected,
  requestChatProject,
  requestMarkdown,
  undoCollection,
} from '@/lib/shared/messages/collected';
import { siteOf } from '@/lib/shared/reach-tab';
import { appendItems, applyChange } from '@/lib/shared/storage/collected-items';
import { SITE_MATCHES } from '@/lib/sites/matches';
import { goFirst } from './disk-copy/give-way';
import { findChatProject, idPrefix, labelCollect, undoCollect } from './own-items';
import { writeMarkdown } from './page-markdown/write-markdown';

type Tab = Browser.tabs.Tab;

type Contexts = Browser.contextMenus.CreateProperties['contexts'];

const MENUS: { id: string; title: StringKey; contexts: Contexts; source: PageRequest['source'] }[] = [
  { id: 'collect-selection', title: 'collectedMenuSelection', contexts: ['selection'], source: 'selection' },
  {
    id: 'collect-reply',
    title: 'collectedMenuReply',
    // The `page` context applies only where no other does, and on macOS a right click selects the word under
    // the pointer. So the item is listed for the other contexts too.
    contexts: ['page', 'selection', 'link', 'image', 'video', 'audio', 'editable'],
    source: 'pointed-reply',
  },
];

const MOST_KEPT = 300;

const openingOf = (text = ''): string =>
  [...text.trim().slice(0, 2 * MOST_KEPT)].slice(0, MOST_KEPT).join('');

/** Nothing is kept of a temporary chat or a private window but the site's name, whatever the page has sent. */
function originOf({ url, chatTitle, question }: Collection, tab: Tab | undefined): Partial<Item> {
  const site = tab && siteOf(tab);
  if (!site) return {};
  const isTemporary = [url, tab.url].some((address = '') => site.routes.temporaryQuery.test(address));
  if (!url || isTemporary || tab.incognito) return { site: site.id };
  const origin = {
    site: site.id,
    url: chatLink(url),
    chatTitle: openingOf(chatTitle),
    question: openingOf(question),
  };
  return Object.fromEntries(Object.entries(origin).filter(([, value]) => value));
}

async function store(collection: Collection, tab: Tab | undefined): Promise<void> {
  const { id, texts } = collection;
  assertSizes(texts);
  const shared = { createdAt: Date.now(), ...originOf(collection, tab) };
  const items = texts.map((text, index) => ({ id: idPrefix(id, tab) + index, text, ...shared }));
  await goFirst(appendItems(items));
}

async function createMenus(): Promise<void> {
  await browser.contextMenus.removeAll();
  for (const { id, title, contexts } of MENUS) {
    browser.contextMenus.create(
      { id, title: t(title), contexts, documentUrlPatterns: SITE_MATCHES },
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
  if (!outcome && plainText && source === 'selection') {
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
    return collection.texts.map((text) => {
      const { title, project } = readFields(text);
      return { label: labelOf(text), title, project };
    });
  });
  handle(undoCollection, (id, { tab }) => undoCollect(id, tab));
  handle(labelCollection, (labels, { tab }) => labelCollect(labels, tab));
  handle(requestChatProject, (id, { tab }) => findChatProject(id, tab));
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
