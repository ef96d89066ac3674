import type { Label, ReportEntry } from './entries';
import { ADHERENCE_LABELS, INTEGRITY_LABELS, SECTION_LABELS, VIOLATION_LABELS } from './fields';
import { isBareNone, isRating } from './ratings';
import { pairOf } from './translate';
import { readLevel, readVerdict, readYesNo } from './values';

const LETTER_ONLY = /^[A-E][.):]$/;

/** As in "High; sufficient signal", or a tick. */
const isOnlyRatings = (words: string): boolean =>
  isBareNone(words) ||
  words
    .split(/[;,.|()（）；，。—–]| - /)
    .every((part) => !/[\p{L}\p{N}]/u.test(part) || isRating(part) || isBareNone(part));

/** Whether a field of sections A to C says that nothing was wrong. */
function hasPassed(label: Label, words: string): boolean {
  if (label in ADHERENCE_LABELS || label === 'adherenceSection')
    return /^(?:met|not-applicable)$/.test(readVerdict(words) ?? '');
  const isYesNo =
    label in INTEGRITY_LABELS || /^(?:elaborationFound|present|integrity|uncertainty)/.test(label);
  return label === 'stated' ? readYesNo(words) === true : isYesNo && readYesNo(words) === false;
}

/** All that a report says besides its labels, its ratings and remarks on a check that passed. Nothing is cut short. */
export function freeTextOf(entries: ReportEntry[]): string[] {
  const notes: string[] = [];
  const letters = new Set<string>();
  /** A section's title is not the form's, so the labels of its fields may be in another language too. */
  let isTranslated = false;
  let violation = -1;
  for (const [index, { label, written, lines }] of entries.entries()) {
    const isSection = label !== undefined && label in SECTION_LABELS;
    const isInViolations =
      label === 'violationsSection' || (label !== undefined && label in VIOLATION_LABELS);
    const next = entries[index + 1];
    const hasFields = lines.length > 1 || (next?.label !== undefined && !(next.label in SECTION_LABELS));
    const hasOwnTitle = LETTER_ONLY.test(written) && !letters.has(written.charAt(0));
    if (isSection) letters.add(written.charAt(0));
    for (const [at, line] of lines.entries()) {
      const pair = pairOf(line);
      if (at === 0 && hasOwnTitle && (pair.label || hasFields)) {
        isTranslated = true;
        if (!pair.value || !pair.label) continue;
      }
      // "Frases con agenda: No" is one label, though it ends like one of ours.
      if (
        isTranslated &&
        at > 0 &&
        !pair.label &&
        at === lines.length - 1 &&
        /^agenda/.test(next?.written ?? '')
      )
        continue;
      const isPart = at === 0 && isInViolations && !isSection && violation >= 0;
      if (isPart && label === 'severity' && readLevel(line)) notes[violation] += ` (${line})`;
      else if (isOnlyRatings(isTranslated && (at > 0 || isSection) ? pair.value : line)) continue;
      else if (isPart && label === 'nature') notes[violation] += `: ${line}`;
      else if (isInViolations) violation = notes.push(line) - 1;
      else if (at > 0 || !label) notes.push(line);
      else if (!hasPassed(label, line)) notes.push(isSection ? line : `${written} ${line}`);
    }
  }
  return notes;
}
