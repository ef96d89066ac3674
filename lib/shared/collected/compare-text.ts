/** Ignores what editors and formatters change: white space at line ends and around the text, and accents' encoding. */
export function comparable(text: string): string {
  return text
    .normalize()
    .replaceAll('\u00a0', ' ')
    .split('\n')
    .map((line) => line.trimEnd())
    .join('\n')
    .trim();
}

export const isAlike = (a: string, b: string): boolean => a === b || comparable(a) === comparable(b);

/** A 53-bit hash that ignores all spacing. Files and the store hold its results, so it must never change. */
export function hashText(text: string): number {
  const words = text
    .normalize()
    .replace(/[\s\p{Cc}]{2,}|[^\S ]|\p{Cc}/gu, ' ')
    .trim();
  let [low, high] = [0x811c9dc5, words.length];
  for (let index = 0; index < words.length; index++) {
    low = Math.imul(low ^ words.charCodeAt(index), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ words.charCodeAt(index), 0x5bd1e995);
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
