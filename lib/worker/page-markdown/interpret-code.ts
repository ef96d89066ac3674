import { GAP, type PageCode } from '@/lib/shared/collected/page-pieces';
import type { Block } from '@/lib/shared/collected/pieces';

/** The lines that each gap stands for, in order, given the drawn stretches around the gaps. */
function missingLines(whole: string, stretches: string[]): string[] {
  let from = stretches[0]?.length ?? 0;
  return stretches.slice(1).map((stretch, index) => {
    const isLast = index === stretches.length - 2;
    const at = isLast ? whole.length - stretch.length : whole.indexOf(`\n${stretch}`, from) + 1;
    const missing = whole.slice(from, at);
    from = at + stretch.length;
    return missing;
  });
}

/** With the lines that are scrolled out of the page, wherever the page still held them. */
export function interpretCode({ text, label = '', source }: PageCode): Block {
  const missing = source && missingLines(source.whole, source.stretches).slice(source.firstGap);
  return {
    block: 'code',
    text: text.replaceAll(GAP, () => (missing ? (missing.shift() ?? '') : '…\n')).replace(/\n$/, ''),
    // A number is the first line's.
    language: /^(?!\d+$)[\w+#.-]+$/.exec(label.trim())?.[0].toLowerCase(),
  };
}
