import { marked } from 'marked';
import { handle } from '@/lib/shared/messages/channel';
import { formatForClipboard } from '@/lib/shared/messages/copy';
import { writeMarkdown } from './page-markdown/write-markdown';

/** The HTML is made from the Markdown, because a site's own markup means nothing without its style sheet. */
export function serveCopy(): void {
  handle(formatForClipboard, (pieces) => {
    const text = writeMarkdown(pieces);
    return { text, html: marked(text, { async: false, breaks: true }) };
  });
}
