import { expect } from 'vitest';
import type { ChatPage } from './chat-page.ts';

/** Runs `source` where the content script runs, to break the APIs under it. */
export async function inContentScript(chat: ChatPage, source: string) {
  const session = await chat.page.createCDPSession();
  const contexts: { id: number; origin: string }[] = [];
  session.on('Runtime.executionContextCreated', ({ context }) => contexts.push(context));
  await session.send('Runtime.enable');
  const contextId = contexts.find(({ origin }) => origin.startsWith('chrome-extension:'))?.id;
  const { exceptionDetails } = await session.send('Runtime.evaluate', { expression: source, contextId });
  expect(exceptionDetails).toBeUndefined();
}
