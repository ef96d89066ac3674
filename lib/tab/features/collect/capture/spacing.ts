import type { Piece } from '@/lib/shared/collected/pieces';

const ENDS_WORD = /[\p{L}\p{N}\p{M}.,:;!?)%”☑☐]$/u;
const STARTS_WORD = /^[\p{L}\p{N}\p{Sc}(“](?<![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/u;

/** Follows the text as it is read, so that there is a space wherever the page shows one, and only there. */
export interface Spacing {
  /** White space as the browser draws it: a run is one space, and none follows a space or starts a line. */
  collapse(text: string): string;
  /** Call for all that is read, in order. `piece` is what is kept for `text`, such as code. */
  add(text: string, piece?: Piece): Piece[];
  /** The page parts the words on either side by something other than a space, such as a citation that we leave out. */
  markGap(): void;
  startLine(): void;
}

export function createSpacing(): Spacing {
  let last = '\n';
  let hasGap = false;
  return {
    collapse: (text) => text.replace(/[ \t\n]+/g, (_, at) => (at === 0 && /[ \n]$/.test(last) ? '' : ' ')),
    add(text, piece = text) {
      if (!text) return [];
      const needsSpace = hasGap && ENDS_WORD.test(last) && STARTS_WORD.test(text);
      // The last letter may take two UTF-16 units.
      [last, hasGap] = [text.slice(-2), false];
      return needsSpace ? [' ', piece] : [piece];
    },
    markGap() {
      hasGap = true;
    },
    startLine() {
      last = '\n';
    },
  };
}
