import { END_MARKER, ENDS_BLOCK, FENCE, START_MARKER, STARTS_BLOCK } from './blocks';

export interface Fields {
  domain: string;
  project: string;
  title: string;
  /** The text without its markers and fields. */
  body: string;
}

const NAMES = '(domain)|(sub[-‐‑–\\s]*domain(?:\\s*(?:or|/)\\s*project)?|project)|(title)|(item)';
const LABEL = new RegExp(`^\\s*(?:[-*] )?(\\*\\*)?(?:${NAMES})\\s*(?:\\*\\*)?[:：](?:\\1)`, 'i');
const NEXT_LABEL = /(?<!sub| or) (?=(?:domain|sub-domain or project|title|item):)/gi;
/** Further down, a line that looks like a field is the item's own text. */
const HEADER_LINES = 12;
const LONGEST_LABEL = 120;

function readLabel(line: string): { name: keyof Fields; value: string } | undefined {
  const match = LABEL.exec(line);
  if (!match) return undefined;
  const name = match[2] ? 'domain' : match[3] ? 'project' : match[4] ? 'title' : 'body';
  return { name, value: line.slice(match[0].length) };
}

function linesInside(text: string): string[] {
  if (!STARTS_BLOCK.test(text)) return text.split('\n');
  const inside = text.replace(STARTS_BLOCK, '').replace(ENDS_BLOCK, '');
  // A pasted template has often lost its line breaks, so a single line is split at its field labels.
  if (inside.includes('\n')) return inside.split('\n');
  const bodyStart = inside.search(/\bitem:|$/i);
  return [...inside.slice(0, bodyStart).split(NEXT_LABEL), inside.slice(bodyStart)];
}

/** Fields stand above the item or below it, in any case, spacing and order. The first of each counts. */
export function readFields(text: string): Fields {
  const lines = linesInside(text);
  const footerStart = lines.findLastIndex((line) => line.trim() && !LABEL.test(line)) + 1;
  const found: Partial<Fields> = {};
  const body: string[] = [];
  let isHeader = true;
  for (const [index, line] of lines.entries()) {
    isHeader &&= index < HEADER_LINES && found.body === undefined && !FENCE.test(line);
    const label = isHeader || index >= footerStart ? readLabel(line) : undefined;
    if (!label || label.name in found) body.push(line);
    else {
      found[label.name] = label.value.trim();
      if (label.name === 'body') body.push(label.value.trimStart());
    }
  }
  const first = body.findIndex((line) => line.trim());
  const { domain = '', project = '', title = '' } = found;
  return { domain, project, title, body: first < 0 ? '' : body.slice(first).join('\n').trimEnd() };
}

/** Whether the text is empty, or is the Collect template with nothing filled in. */
export function isBlank(text: string): boolean {
  return !Object.values(readFields(text)).some(Boolean);
}

/** "Domain - Title", or as much of that as the item has. */
export function labelOf(text: string): string {
  const { domain, title } = readFields(text);
  const label = [domain, title].filter(Boolean).join(' - ');
  return label.length > LONGEST_LABEL ? `${label.slice(0, LONGEST_LABEL)}…` : label;
}

export function writeBlock({ domain, project, title, body }: Fields): string {
  const item = body.includes('\n') ? `Item:\n${body}` : `Item: ${body}`;
  return [
    START_MARKER,
    `Domain: ${domain}`,
    `Sub-Domain or Project: ${project}`,
    `Title: ${title}`,
    item,
    END_MARKER,
  ].join('\n');
}
