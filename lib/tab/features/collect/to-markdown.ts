import { strikethrough, tables } from '@joplin/turndown-plugin-gfm';
import TurndownService from 'turndown';
import type { Site } from '@/lib/sites/types';
import { cleanCopy, KEPT_SPACE } from './clean-copy';

/** A placeholder for `<br>`, removed at the end. It avoids trailing spaces, and stops two breaks from merging. */
const LINE_END = '\ue003';

function listItem(content: string, item: HTMLElement): string {
  const list = item.parentElement;
  const number = Number(list?.getAttribute('start')) + [...(list?.children ?? [])].indexOf(item);
  const marker = list?.nodeName === 'OL' ? `${number}. ` : '- ';
  return `${marker}${content.trim().replace(/\n(?!\n)/g, `\n${' '.repeat(marker.length)}`)}\n`;
}

function createConverter(): TurndownService {
  const converter = new TurndownService({
    headingStyle: 'atx',
    codeBlockStyle: 'fenced',
    emDelimiter: '*',
    hr: '---',
    br: LINE_END,
  });
  converter.use([tables, strikethrough]);
  converter.addRule('listItem', { filter: 'li', replacement: listItem });
  // Backslashes in snake_case and [1] would change the words, and hide them from a search.
  converter.escape = (text) => text;
  return converter;
}

/** What the user sees of `root`, or of the part of it in `range`, with its lists, tables and code. */
export function toMarkdown(root: Element, site: Site, range?: Range): string {
  const markdown = createConverter()
    .turndown(cleanCopy(root, site, range))
    .replaceAll(LINE_END, '');
  return Object.entries(KEPT_SPACE).reduce(
    (text, [space, standIn]) => text.replaceAll(standIn, space),
    markdown,
  );
}
