import type { ChatPage } from './chat-page.ts';

export const MOD = process.platform === 'darwin' ? 'Meta' : 'Control';
export const SEARCH_FIELD = 'nav input[type=search]';

/** Puts one line on the clipboard as a user would, from the site's search field. */
export async function copyToClipboard(chat: ChatPage, text: string): Promise<void> {
  await chat.click(SEARCH_FIELD);
  await chat.page.keyboard.type(text);
  await chat.press(`${MOD}+a`);
  await chat.press(`${MOD}+x`);
}

/** Types through an input method. Only Chromium's automation protocol has one. */
export async function compose(chat: ChatPage, reading: string, text: string): Promise<void> {
  const session = await chat.page.createCDPSession();
  const end = reading.length;
  await session.send('Input.imeSetComposition', { text: reading, selectionStart: end, selectionEnd: end });
  await session.send('Input.insertText', { text });
  await session.detach();
}
