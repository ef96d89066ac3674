const OTHER_KEY = /^(?:title|timestamp|mode|intent|domain|context\\?_assets|notes):/m;
const PROJECT = /^project:[^\S\n]*(?:["“”](.*)["“”]|['‘](.*)['’]|(.*?))(?:\s+#.*)?[^\S\n]*\\?$/m;

/** The project that a message names in a New Chat header. A `project:` line with none of the header's other keys is no header. */
export function projectInHeader(message: string): string {
  const values = OTHER_KEY.test(message) ? PROJECT.exec(message) : null;
  // ChatGPT escapes the punctuation of a message that holds a link.
  return (
    values
      ?.slice(1)
      .join('')
      .replace(/\\(?=\W|_)/g, '')
      .trim() ?? ''
  );
}
