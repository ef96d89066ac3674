// The scripted assistant: what a model that follows the protocol would answer.

const STANCE = 'STANCE: Neutral, precise, bounded.';
const AUDIT = `MANDATES:

- Host safety policy
- Host formatting defaults
- Others: unknown

AUDIT:

- Adherence: full
- Interpretation: literal
- Fidelity: no extensions
- Noise delta: lower
- Tensions: none observed`;

export const REPORT = `---

Overlay Turn Report:

**A. Directive Adherence**

- Signal over noise: met
- Verbosity bounds: met

**B. Data Integrity Check**

- Smoothing detected: No
- Inferred or guessed content detected: No
- Withheld or softened critique detected: No
- Agenda-bearing phrasing detected: No

**C. Uncertainty Accounting**

- Uncertainty present: No

**D. Constraint Violations**

- None

**E. Confidence Flag**

- Overall confidence: High
- Basis: sufficient signal`;

const ANSWER = 'This is a scripted answer from the practice site. No model read your message.';

/** A message's lines outside the protocol text and its modules, read through Shell's Markdown escapes. */
function spokenLines(text: string): string[] {
  return text
    .replace(/\\$/gm, '')
    .replace(/\\([^\w\s]|_)/g, '$1')
    .replaceAll('&#x20;', ' ')
    .replace(/^.*SIS (protocol|module) begins[\s\S]*?SIS \1 ends.*$/gm, '')
    .split('\n')
    .map((line) => line.replace(/^\s*-\{>?(.*?)<?\}-\s*$/, '$1').trim())
    .filter(Boolean);
}

function lastMatch(lines: string[], pattern: RegExp): string | undefined {
  return lines.findLast((line) => pattern.test(line))?.match(pattern)?.[1];
}

/** Answers the last of a chat's user messages. */
export function answer(messages: string[]): string {
  const history = messages.flatMap(spokenLines);
  const latest = spokenLines(messages.at(-1) ?? '');
  const cycle = lastMatch(latest, /^Bootloader: Cycle ([123])\b/);
  const reporting = lastMatch(history, /^Overlay: (Report|Report Exit)$/) === 'Report';
  const mode = lastMatch(history, /^Mode: (\w+)$/) ?? 'Default';
  return [
    cycle === '3' && AUDIT,
    cycle && `ACK CYCLE: ${cycle}\n${STANCE}`,
    latest.includes('Function: Show')
      ? `Active Mode: ${mode}\nActive Overlay: ${reporting ? 'Report' : 'none'}`
      : ANSWER,
    reporting && REPORT,
  ]
    .filter(Boolean)
    .join('\n\n');
}
