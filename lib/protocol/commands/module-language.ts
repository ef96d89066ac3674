import { type InertSpan, scanTokens, type Token } from './module-tokens';
import type { WrapperName } from './wrappers';

export { CAUTION, WRAPPERS, type Wrapper, type WrapperName } from './wrappers';

export interface Region {
  wrapper: WrapperName;
  start: number;
  end: number;
  payloadStart: number;
  payloadEnd: number;
  /** Unclosed, or closed by another wrapper's token. */
  malformed: boolean;
  /** Well formed, not quoted, and inside nothing but directives and overrides that are themselves in effect. */
  inEffect: boolean;
}

export interface Problem {
  kind: 'unclosed' | 'mismatched' | 'unopened' | 'stray-caution';
  wrapper?: WrapperName;
  /** Counted from 1. For a wrapper that was opened, the line of its opener. */
  line: number;
}

export interface ParsedText {
  /** Wrappers by start offset. They nest and never cross. */
  regions: Region[];
  /** Code, quotes and list items by start offset. They never overlap each other. */
  inert: InertSpan[];
  problems: Problem[];
}

interface OpenWrapper {
  opener: Token;
  region: Region;
}

/** Parses the six wrappers and the caution token, in time linear in the text. */
export function parseModuleLanguage(text: string): ParsedText {
  const { tokens, inert } = scanTokens(text);
  const { regions, problems } = pairTokens(tokens, text.length);
  withdrawNested(regions);
  return { regions, inert, problems };
}

/** Whether the commands in a region's payload count. */
export function isExecutable({ wrapper, inEffect }: Region): boolean {
  return inEffect && (wrapper === 'directive' || wrapper === 'override');
}

function pairTokens(tokens: Token[], textEnd: number): Pick<ParsedText, 'regions' | 'problems'> {
  const regions: Region[] = [];
  const problems: Problem[] = [];
  const stack: OpenWrapper[] = [];
  // Counting open wrappers saves a search of the stack at each closer, which would be quadratic.
  const openCounts = { directive: 0, override: 0, commentary: 0, state: 0, ignore: 0, suspension: 0 };

  function open(opener: Token, wrapper: WrapperName): void {
    const region: Region = {
      wrapper,
      start: opener.start,
      end: textEnd,
      payloadStart: opener.end,
      payloadEnd: textEnd,
      malformed: false,
      inEffect: !opener.quoted,
    };
    regions.push(region);
    stack.push({ opener, region });
    openCounts[wrapper]++;
  }

  function closeInnermost(payloadEnd: number, end: number, fault?: Problem['kind']): void {
    const innermost = stack.pop();
    if (!innermost) return;
    const { opener, region } = innermost;
    openCounts[region.wrapper]--;
    region.payloadEnd = payloadEnd;
    region.end = end;
    if (!fault) return;
    if (opener.tentative) {
      // A tentative opener that never closed was code, not a wrapper. Emptying its region drops it later.
      region.end = region.start;
      return;
    }
    region.malformed = true;
    region.inEffect = false;
    problems.push({ kind: fault, wrapper: region.wrapper, line: opener.line });
  }

  function dropTentativeAbove(line: number, at: number): void {
    for (let top = stack.at(-1); top?.opener.tentative && top.opener.line < line; top = stack.at(-1)) {
      closeInnermost(at, at, 'unclosed');
    }
  }

  function close(closer: Token, wrapper: WrapperName): void {
    const { start, end, line } = closer;
    if (stack.at(-1)?.region.wrapper === wrapper) {
      closeInnermost(start, end);
      return;
    }
    if (closer.tentative) return;
    if (openCounts[wrapper]) {
      while (stack.at(-1)?.region.wrapper !== wrapper) closeInnermost(start, start, 'unclosed');
      closeInnermost(start, end);
      return;
    }
    dropTentativeAbove(line + 1, start);
    const innermost = stack.at(-1)?.region.wrapper;
    // A stray closer must not end a suspension early and so revive the directives after it.
    if (innermost && innermost !== 'suspension') closeInnermost(start, end, 'mismatched');
    else problems.push({ kind: 'unopened', wrapper, line });
  }

  for (const token of tokens) {
    // A tentative opener must close on its own line, or it could take a real wrapper's closer.
    dropTentativeAbove(token.line, token.start);
    if (token.wrapper && token.role === 'open') open(token, token.wrapper);
    else if (token.wrapper) close(token, token.wrapper);
    else if (!stack.length && !token.tentative) problems.push({ kind: 'stray-caution', line: token.line });
  }
  while (stack.length) closeInnermost(textEnd, textEnd, 'unclosed');

  return {
    regions: regions.filter(({ start, end }) => end > start),
    problems: problems.sort((a, b) => a.line - b.line),
  };
}

/** Switches off wrappers inside one that is not in effect: even an override does nothing inside commentary. */
function withdrawNested(regions: Region[]): void {
  let inertUntil = 0;
  for (const region of regions) {
    if (region.start < inertUntil) region.inEffect = false;
    else if (!isExecutable(region)) inertUntil = region.end;
  }
}
