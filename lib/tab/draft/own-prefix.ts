import { allParts } from '@/lib/protocol/lean';
import { isOwnProtocol, type Setup } from '@/lib/protocol/plan';
import { formatPrefix, hasMarker, type Prefix, splitMessage } from '@/lib/protocol/prefix';

/** What stands in front of the user's words in a draft. */
export interface Front {
  /** The length of a prefix that is ours to remove. */
  ownLength: number;
  /** The length of one that holds a protocol or asks for a cycle, but not as we would. It is the user's. */
  editedLength: number;
}

/** The sites escape Markdown and reflow white space, and their editors turn backticks into formatting. */
const withoutLayout = (text: string): string => text.replace(/&#x20;|[\s\\`]+/g, '');

function wouldWrite(prefix: Prefix, text: string, setup: Setup): boolean {
  const { protocol, builtIn, ownModes } = setup;
  const withoutCycle = isOwnProtocol(setup) ? [protocol, builtIn.rules] : [builtIn.rules];
  const isOneOf = (part: string | undefined, known: string[]): boolean =>
    part === undefined || known.map(withoutLayout).includes(withoutLayout(part));
  const unknownInModule = Object.values(allParts(builtIn)).reduce(
    (rest, part) => rest.replace(withoutLayout(part), ''),
    withoutLayout(prefix.module ?? ''),
  );
  const rules = ownModes.map((mode) => mode.rules);
  return (
    (prefix.protocol === undefined ? prefix.cycle !== 1 : (prefix.cycle ?? 1) === 1) &&
    isOneOf(text, [formatPrefix(prefix)]) &&
    isOneOf(prefix.protocol, prefix.cycle ? [protocol, builtIn.full, builtIn.lean] : withoutCycle) &&
    isOneOf(prefix.modeRules, rules) &&
    !unknownInModule &&
    !prefix.reminder
  );
}

/** We remove only what we have `written`, or would have written. Bare Mode and Overlay lines are the user's commands. */
export function readFront(draft: string, setup: Setup, written: string[]): Front {
  const { prefix, wordsStart } = splitMessage(draft);
  if (!hasMarker(prefix)) return { ownLength: 0, editedLength: 0 };
  const text = draft.slice(0, wordsStart);
  // A copied message can lose its blank line. A Mode line there may then be the first of the user's own.
  const hasGap = /\n[^\S\n]*\\?\r?\n$/.test(text);
  const commands =
    hasGap || prefix.modeRules ? '' : (/(?:(?<=\n)(?:Mode|Overlay): .*\n?)+$/.exec(text)?.[0] ?? '');
  const length = wordsStart - commands.length;
  const plain = withoutLayout(text);
  const isOurs = wouldWrite(prefix, text, setup) || written.some((each) => withoutLayout(each) === plain);
  const isBoot = prefix.cycle || (prefix.protocol !== undefined && hasGap);
  return { ownLength: isOurs ? length : 0, editedLength: !isOurs && isBoot ? length : 0 };
}
