import type { Finding } from '@/lib/protocol/reply-check/check-answer';
import type { Site } from '@/lib/sites/types';
import { FOLDED } from '@/lib/sites/visible';

/** What differs between a quote and the page: space, Markdown's marks, and the sites' icons. */
const IGNORED = /[\s*_`~\\…\ue000-\uf8ff]/g;
const AT_THE_END = /^(?:offer|summary)$/;

const plain = (words: string): string => words.replace(IGNORED, '').replaceAll('’', "'");

/** Returns a function that finds a finding's words among those that the assistant says in its own voice. */
export function createQuoteFinder(parts: Element[], site: Site): (finding: Finding) => Range[] {
  let text = '';
  const nodes: { node: Text; start: number }[] = [];
  const notSaid = `${site.notText}, ${site.codeBlock}, button, svg, blockquote, table, [${FOLDED}]`;
  for (const part of parts) {
    const skipped = new Set<Node>(part.querySelectorAll(notSaid));
    const visit = (node: Node): void => {
      if (node instanceof Text) {
        nodes.push({ node, start: text.length });
        text += plain(node.data);
      } else if (!skipped.has(node)) node.childNodes.forEach(visit);
    };
    visit(part);
  }

  function placeOf(index: number): [Text, number] | undefined {
    const { node, start = 0 } = nodes.findLast(({ start }) => start <= index) ?? {};
    for (let offset = 0, at = start; node && offset < node.length; offset++)
      if (plain(node.data.charAt(offset)) && at++ === index) return [node, offset];
    return undefined;
  }

  function find(quote: string, isLast: boolean): Range[] {
    const wanted = plain(quote);
    const index = isLast ? text.lastIndexOf(wanted) : text.indexOf(wanted);
    const [first, last] = [placeOf(index), placeOf(index + wanted.length - 1)];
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
