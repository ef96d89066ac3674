import { isFraming } from './decoration';
import { readLabel } from './labels';
import { ENDS_BLOCK, openingMarker } from './markers';

/** No template is longer, however it is decorated. */
const LONGEST_TEMPLATE = 1000;

function isUnfilled(line: string): boolean {
  const label = readLabel(line.replace(/^[\s>]+/, ''));
  return label
    ? /^\s*(?:\\|<br ?\/?>)?$/.test(label.value) || (!isFraming(label.value) && isUnfilled(label.value))
    : isFraming(line);
}

/** Whether the text is empty, or is the Collect template with nothing filled in. */
export function isBlank(text: string): boolean {
  if (text.length > LONGEST_TEMPLATE) return !text.trim();
  const marker = openingMarker(text);
  if (!marker && !readLabel(text.trim())) return !text.trim();
  return text.slice(marker?.end).replace(ENDS_BLOCK, '').split('\n').every(isUnfilled);
}
