import { linesOf } from '../lines';
import { normalizeName, type Vocabulary } from './commands';

const HEADER_FIELD = /^\s*(title|timestamp|mode|intent|domain|project|context_assets|notes):(.*)$/;
const QUOTED = /^["'“‘](.*)["'”’]$/;

/**
 * The mode that a New Chat header in the message names, if it is a known one.
 * A header is an unbroken run of the template's fields that has both `title` and `mode`.
 */
export function readHeaderMode(words: string, { modes }: Vocabulary): string | undefined {
  let fields: Record<string, string> = {};
  for (const { text } of words.includes('mode:') ? linesOf(words) : []) {
    const [, name, value = ''] = HEADER_FIELD.exec(text) ?? [];
    fields = name ? { ...fields, [name]: value.trim() } : {};
    if (fields.title === undefined || fields.mode === undefined) continue;
    const wanted = normalizeName(fields.mode.replace(QUOTED, '$1'));
    return modes.find((mode) => normalizeName(mode) === wanted);
  }
  return undefined;
}
