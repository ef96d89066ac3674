/** Every reminder opens so, which tells ours from a line that the user typed. */
export const REMINDER_OPENING = 'The SIS still applies';

/** For when no rule has been seen to slip. */
export const STANDING_REMINDER = `${REMINDER_OPENING}: signal over noise, no flattery, nothing unrequested.`;

const POINTS = new Map([
  ['Creative', 'raw fragments, no polish, at most one question'],
  ['Writer', 'an expressive draft in my voice, never final'],
  ['Code', 'exact code, no narration or teaching'],
  ['Antidrift', 'flag drift, and restate the frame before extending it'],
  ['Focus', 'one problem, no tangents'],
]);
const LONGEST_POINT = 160;

/** Adds the point of the mode that the message is sent in. An own mode's point is the first sentence of its rules. */
export function withModePoint(reminder: string, mode: string, rules?: string): string {
  const point =
    POINTS.get(mode) ??
    rules
      ?.trim()
      .split(/[.!?]\s|\n/)[0]
      ?.replace(/^[-*#> ]+/, '')
      .slice(0, LONGEST_POINT)
      .toWellFormed()
      .replace(/\s+/g, ' ')
      .replace(/[ .\\]+$/, '')
      .trim();
  if (point === undefined) return reminder;
  return `${reminder} ${mode} mode${point ? `: ${point}` : ' is active'}.`;
}
