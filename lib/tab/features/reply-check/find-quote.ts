import type { Finding } from '@/lib/protocol/reply-check/check-answer';
import type { Site } from '@/lib/sites/types';
import { FOLDED } from '@/lib/sites/visible';

/** What differs between a quote and the page: space, Markdown's marks, and the sites' icons. */
const IGNORED = /[\s*_`~\\…\ue000-\uf8ff]/;
const AT_THE_END = /^(?:offer|nextSteps|summary)$/;

const plain = (character: string): string => (IGNORED.test(character) ? '' : character.replace('’', "'"));

/** Returns a function that finds a finding's words among those that the assistant says in its own voice. */
export function createQuoteFinder(parts: Element[], site: Site): (finding: Finding) => Range[] {
  let text = '';
  const places: [Node, number][] = [];
  for (const part of parts) {
    const walker = document.createTreeWalker(part, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode(); node; node = walker.nextNode()) {
      if (
        node.parentElement?.closest(
          `${site.notText}, ${site.codeBlock}, button, svg, blockquote, table, [${FOLDED}]`,
        )
      )
        continue;
      for (const [offset, character] of (node as Text).data.split('').map(plain).entries()) {
        text += character;
        if (character) places.push([node, offset]);
      }
    }
  }

  function find(quote: string, isLast: boolean): Range[] {
    const wanted = quote.split('').map(plain).join('');
    const index = isLast ? text.lastIndexOf(wanted) : text.indexOf(wanted);
    const [first, last] = [places[index], places[index + wanted.length - 1]];
    if (!wanted || !first || !last) return [];
    const range = new Range();
    range.setStart(...first);
    range.setEnd(last[0], last[1] + 1);
    return [range];
  }

  return ({ kind, quote }) => {
    const whole = find(quote, AT_THE_END.test(kind));
    // Several questions are quoted as one, though they may stand apart.
    return whole.length > 0 ? whole : quote.split(/(?<=[.!?]) /).flatMap((sentence) => find(sentence, false));
  };
}
