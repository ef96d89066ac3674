/** A backslash before a letter escapes nothing, so its word is a path or a pattern, and was never Markdown. */
const BARE_BACKSLASH = /(?<!\\)(?:\\\\)*\\[a-zA-Z\d]/;
const ESCAPE_OR_ENTITY = /\\([!-/:-@[-`{-~])|&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;

/** The characters that a stretch of Markdown text stands for. */
export function literalText(source: string, decodeEntity: (entity: string) => string): string {
  return source.replace(/\S+/g, (word) => {
    const isAsTyped = BARE_BACKSLASH.test(word);
    return word.replace(ESCAPE_OR_ENTITY, (found, escaped?: string) => {
      if (escaped) return isAsTyped ? found : escaped;
      return decodeEntity(found);
    });
  });
}
