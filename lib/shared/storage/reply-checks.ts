import { browser } from 'wxt/browser';
import type { Turn } from '@/lib/protocol/reply-check/turns';
import type { RecordPlace } from './record-place';

/** Starts with the chat record's key, so that "Forget chat records" removes both. A private chat has none. */
export function checksKey({ key, isPrivate }: RecordPlace): string | undefined {
  return key && !isPrivate ? `${key}:reviews` : undefined;
}

/** Checks only the overall shape, since only this extension writes turns. */
export function parseTurns(stored: unknown): Turn[] {
  return Array.isArray(stored) ? stored.filter((turn) => typeof turn?.print === 'string') : [];
}

export async function loadTurns(key: string): Promise<Turn[]> {
  return parseTurns((await browser.storage.local.get(key))[key]);
}

export function saveTurns(key: string, turns: Turn[]): Promise<void> {
  return browser.storage.local.set({ [key]: turns });
}
