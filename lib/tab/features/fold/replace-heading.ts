import { essenceOf } from '@/lib/protocol/message-hash';
import { clip } from '@/lib/protocol/reply-lines';
import type { Site } from '@/lib/sites/types';
import { element } from '@/lib/tab/dock/element';
import { DISPLAY } from '@/lib/tab/leftovers';
import { hideElement } from './hide';

const HEADINGS = 'h2, h3, h4, h5, h6';
/** "You said:", in any language. */
const SPEAKER = /^[^:：]{1,40}[:：]\s*/;
const LONGEST_HEADING = 120;
const UNSEEN = 'position:absolute;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);user-select:none';

/**
 * Claude gives each message a heading for screen readers that repeats its opening, which is the folded part. This hides
 * such a heading in `message`, and puts one with the opening of `shown` beside it. Returns the way to undo that.
 */
export function replaceHeading(message: Element, whole: string, shown: string, site: Site): () => void {
  const opening = essenceOf(whole.slice(0, 200)).slice(0, 8);
  const heading = [...message.querySelectorAll<HTMLElement>(HEADINGS)].find(
    (each) => each.matches(site.notText) && essenceOf(each.textContent).includes(opening),
  );
  if (!heading || !opening) return () => {};
  const [lead = ''] = SPEAKER.exec(heading.textContent) ?? [];
  const speaker = essenceOf(heading.textContent.slice(lead.length)).includes(opening) ? lead : '';
  const text = speaker + clip(shown.slice(0, 1000).replace(/\s+/g, ' ').trim(), LONGEST_HEADING);
  const own = document.createElement('sis-heading');
  own.style.cssText = `${UNSEEN};display:${DISPLAY.ours}`;
  own.attachShadow({ mode: 'open' }).append(element(heading.localName as 'h3', {}, text));
  heading.after(own);
  const reveal = hideElement(heading);
  return () => {
    own.remove();
    reveal();
  };
}
