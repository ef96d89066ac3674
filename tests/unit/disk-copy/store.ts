import { deleteDB } from 'idb';
import { appendItems, applyChange, readAllItems } from '@/lib/shared/storage/collected-items';
import { local } from '../collected/fake-browser';

/** Each text is its item's id too. */
export const collect = (...texts: string[]) =>
  appendItems(texts.map((text) => ({ id: text, text, createdAt: 1000 })));

export const texts = async () => (await readAllItems()).map(({ text }) => text);

const seqOf = async (text: string) => (await readAllItems()).find((item) => item.text === text).seq;

export const reword = async (from: string, text: string) =>
  applyChange({ type: 'edit', seq: await seqOf(from), text });

export const bin = async (text: string) => applyChange({ type: 'bin', seqs: [await seqOf(text)] });

export async function erase(text: string) {
  await bin(text);
  await applyChange({ type: 'erase', seqs: [await seqOf(text)] });
}

export async function reinstall() {
  await Promise.all([deleteDB('collected'), deleteDB('disk-copy')]);
  local.clear();
  local.set('diskCopy', {});
}
