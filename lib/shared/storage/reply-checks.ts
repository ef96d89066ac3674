import { browser } from 'wxt/browser';
import type { Turn } from '@/lib/protocol/reply-check/turns';
import type { RecordPlace } from './record-place';

/** Starts with the chat record's key, so that "Forget chat records" removes both. A private chat has none. */
export function checksKey({ key, isPrivate }: RecordPlace): string | undefined {
  return key && !isPrivate ? `${key}:reviews` : undefined;
}

/** A turn under the field names that version 0.1 stored. */
type StoredTurn = Omit<Turn, 'hash' | 'replyHash'> & { print: string; replyPrint?: string };

/** Checks only the overall shape, since only this extension writes turns. */
export function parseTurns(stored: unknown): Turn[] {
  return (Array.isArray(stored) ? (stored as StoredTurn[]) : [])
    .filter((turn) => typeof turn?.print === 'string')
    .map(({ print, replyPrint, ...turn }) => ({ ...turn, hash: print, replyHash: replyPrint }));
}

export async function loadTurns(key: string): Promise<Turn[]> {
  return parseTurns((await browser.storage.local.get(key))[key]);
}

export function saveTurns(key: string, turns: Turn[]): Promise<void> {
  const stored = turns.map(
    ({ hash, replyHash, ...turn }): StoredTurn => ({
      ...turn,
      print: hash,
      ...(replyHash && { replyPrint: replyHash }),
    }),
  );
  return browser.storage.local.set({ [key]: stored });
}
