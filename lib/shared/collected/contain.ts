// Keeps an exported item from changing how a Markdown viewer shows the ones after it. In doubt it is fenced,
// which costs only its formatting.

const SUSPECT = /<[a-z!?/]|```|~~~|\]:|%%|\$\$/i;
const FENCE_LINE = /^( *)(`{3,}|~{3,})(.*)$/s;
/** A fence behind a bullet, a quote or a tab: where it ends depends on what holds it. */
const NESTED_FENCE = /^[-\s>*+\d.)]*(?:```|~~~)/;
const CODE_SPAN = /(?<![`\\])(`{1,2})[^`|]+\1(?!`)/g;
const HARMLESS = /<br ?\/?>|<https?:\/\/[^\s<>]*>|(?<!\\)\\</gi;
/** Raw HTML, and the definition of a link or footnote, which holds for the whole document. */
const REACHES_OUT = /<[a-z!?/]|\]:/i;

/** The text outside its code blocks, or nothing if one of them may be left open. */
function proseLines(text: string): string[] | undefined {
  const prose: string[] = [];
  let open: { indent: string; fence: string } | undefined;
  for (const line of text.split('\n')) {
    const [, indent = '', fence = '', info = ''] = FENCE_LINE.exec(line) ?? [];
    if (!open) {
      if (fence && !info.includes('`')) open = { indent, fence };
      else if (NESTED_FENCE.test(line)) return undefined;
      else prose.push(line);
    } else if (line.trimStart().startsWith(open.fence)) {
      if (!fence || indent !== open.indent || /[^ ]/.test(info)) return undefined;
      open = undefined;
    } else if (line.trim() && !line.startsWith(open.indent)) return undefined;
    // Indented this far, it is a fence only if a list holds it.
    else if (open.indent.length > 3) prose.push(line);
  }
  return open ? undefined : prose;
}

function staysInside(text: string): boolean {
  if (!SUSPECT.test(text)) return true;
  const lines = proseLines(text);
  if (!lines) return false;
  const outsideSpans = lines.map((line) => line.replace(CODE_SPAN, ' '));
  // One stray backtick may pair with any other.
  const prose = (outsideSpans.some((line) => line.includes('`')) ? lines : outsideSpans).join('\n');
  const isLeftOpen = (mark: string): boolean => prose.split(mark).length % 2 === 0;
  return !REACHES_OUT.test(prose.replace(HARMLESS, ' ')) && !isLeftOpen('%%') && !isLeftOpen('$$');
}

/** The fence to write a text in, if it needs one. */
export function fenceFor(text: string): string | undefined {
  if (staysInside(text)) return undefined;
  const longest = (text.match(/`+/g) ?? []).reduce((most, { length }) => Math.max(most, length), 2);
  return '`'.repeat(longest + 1);
}
