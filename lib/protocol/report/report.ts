import { clip } from '../reply-lines';
import { type Label, type ReportEntry, readEntries } from './entries';
import { ADHERENCE_FIELDS, type AdherenceField, INTEGRITY_FIELDS, type IntegrityField } from './fields';
import { findReportPlace } from './place';
import {
  type Basis,
  type Level,
  looksEnglish,
  mayDeny,
  readBasis,
  readLevel,
  readVerdict,
  readYesNo,
  saysNone,
  type Verdict,
} from './values';

export interface Violation {
  text: string;
  severity?: Level;
}

/** An `Overlay Turn Report:`. A field that is absent could not be read, and must not be shown as passed. */
export interface Report {
  /** `overall` is a verdict on section A as a whole. */
  adherence: Partial<Record<AdherenceField | 'overall', Verdict>>;
  /** True where the model detected the fault. */
  integrity: Partial<Record<IntegrityField, boolean>>;
  uncertainty: { isPresent?: boolean; isStated?: boolean; location?: string };
  /** Empty when the model says that there were none. */
  violations?: Violation[];
  confidence?: Level;
  basis?: Basis;
}

const SEVERITY_IN_TEXT =
  /[(,:—–-] ?(low|medium|high)(?: severity)?(?:[).,:]|$)|^\[?(low|medium|high)\b(?!-)/i;
/** "No unsolicited elaboration: No" and "Verbosity: High" can each mean kept or broken. */
const TWO_WAY: Partial<Record<AdherenceField, RegExp>> = {
  signal: /^(?:high|low)[ -]noise/i,
  marking: /^none\W*$/i,
  elaboration: /^no\W*$/i,
  verbosity: /^(?:high|low)\b/i,
};
/** Real reports are a tenth of this. */
const LONGEST_REPORT = 12_000;
const LONGEST_TEXT = 200;
const MOST_VIOLATIONS = 10;

function readViolations(entries: ReportEntry[]): Violation[] | undefined {
  const violations: Violation[] = [];
  let isNoneClaimed = false;
  for (const { label, lines } of entries) {
    const [words = ''] = lines;
    const last = violations.at(-1);
    if (label === 'violationsSection') {
      isNoneClaimed ||= saysNone(words);
      if (saysNone(words) && lines.slice(1).some((line) => readLevel(line) ?? SEVERITY_IN_TEXT.test(line)))
        return undefined;
      if (saysNone(words)) continue;
      for (const text of lines.filter(
        (line) => !/^(?:violation \d+|\d+|yes|n\/a|not applicable|unknown)\W*$/i.test(line),
      )) {
        const [, inside, leading] = SEVERITY_IN_TEXT.exec(text) ?? [];
        violations.push({ text, severity: readLevel(inside ?? leading ?? '') });
      }
    } else if (label === 'severity' && last) {
      last.severity ??= readLevel(words);
      // What follows on lines of its own is the next violation of a plain list.
      for (const text of lines.slice(1)) if (!/^(?:violation \d|#)/i.test(text)) violations.push({ text });
    } else if (label === 'directive' || label === 'nature') {
      isNoneClaimed ||= label === 'directive' && saysNone(words);
      if (!words || saysNone(words) || /^n\/a\W*$/i.test(words)) continue;
      if (label === 'nature' && last) last.text = clip(`${last.text}: ${words}`, LONGEST_TEXT);
      else violations.push({ text: words });
    }
  }
  // Words that we cannot read may just as well say that there were none.
  const isSure = ({ text, severity }: Violation): boolean =>
    Boolean(severity) || (looksEnglish(text) && !mayDeny(text));
  if (violations.length === 0) return isNoneClaimed ? [] : undefined;
  if (!violations.some(isSure)) return undefined;
  return violations
    .slice(0, MOST_VIOLATIONS)
    .map(({ text, severity }) => ({ text: clip(text, LONGEST_TEXT), severity }));
}

function readElaborationFound(words: string): Verdict | undefined {
  const isFound = readYesNo(words);
  if (isFound === undefined) return readVerdict(words);
  return isFound ? 'failed' : 'met';
}

/** As in "High (sufficient signal)". */
function readTrailingBasis(words: string): Basis | undefined {
  return readBasis(/\b(?:(?:not )?(?:in)?sufficient|partial) signal.*/i.exec(words)?.[0] ?? '');
}

export function readBody(body: string): Report {
  const entries = readEntries(body.slice(0, LONGEST_REPORT));
  /** A field that is given twice with different values is unknown. */
  function read<Value>(reader: (words: string) => Value | undefined, ...labels: Label[]): Value | undefined {
    const values = new Set<Value | undefined>();
    for (const { label, lines } of entries)
      if (label && labels.includes(label)) values.add(reader(lines[0] ?? ''));
    values.delete(undefined);
    return values.size === 1 ? [...values][0] : undefined;
  }

  const adherence: Report['adherence'] = { overall: read(readVerdict, 'adherenceSection') };
  for (const field of ADHERENCE_FIELDS) {
    adherence[field] = read((words) => (TWO_WAY[field]?.test(words) ? undefined : readVerdict(words)), field);
  }
  adherence.elaboration ??= read(readElaborationFound, 'elaborationFound');
  const integrity: Report['integrity'] = {};
  for (const field of INTEGRITY_FIELDS) integrity[field] = read(readYesNo, field);
  return {
    adherence,
    integrity,
    uncertainty: {
      isPresent: read(readYesNo, 'present', 'uncertaintySection'),
      isStated: read(readYesNo, 'stated'),
      location: read(
        (words) => (/^(?:n\/a|none|$)/i.test(words) ? undefined : clip(words, LONGEST_TEXT)),
        'location',
      ),
    },
    violations: readViolations(entries),
    confidence: read(readLevel, 'confidence', 'confidenceSection'),
    basis: read(readBasis, 'basis') ?? read(readTrailingBasis, 'confidence', 'confidenceSection'),
  };
}

/** Finds a reply's report, however the model laid it out. `start` is where the answer before it ends. */
export function readReport(reply: string): { report: Report; start: number } | undefined {
  const place = findReportPlace(reply);
  if (!place) return undefined;
  const report = readBody(place.body);
  // Only filled-in flags tell such a report from a description of one.
  const isFilledIn = INTEGRITY_FIELDS.filter((field) => report.integrity[field] !== undefined).length > 1;
  return isFilledIn || !place.isDoubtful ? { report, start: place.start } : undefined;
}
