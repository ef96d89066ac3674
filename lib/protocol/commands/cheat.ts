import type { Vocabulary } from './commands';

/** The Cheat template with the user's own modes and templates listed after the built-in ones. */
export function withOwnNames(cheat: string, { modes, templates }: Vocabulary): string {
  const lines = cheat.split('\n');
  for (const [label, names] of [
    ['- Mode: ', modes],
    ['- Template: ', templates],
  ] as const) {
    const missing = names.map((name) => label + name).filter((line) => !lines.includes(line));
    lines.splice(lines.findLastIndex((line) => line.startsWith(label)) + 1, 0, ...missing);
  }
  return lines.join('\n');
}
