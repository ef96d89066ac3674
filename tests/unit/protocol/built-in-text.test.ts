import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { BUILT_IN_PROTOCOL } from '../../../lib/protocol/built-in-text';
import { findCommands } from '../../../lib/protocol/commands/commands';
import { CAUTION, parseModuleLanguage, WRAPPERS } from '../../../lib/protocol/commands/module-language';
import { BUILT_IN_TEMPLATES } from '../../../lib/protocol/commands/templates';
import { BUILT_IN_MODES } from '../../../lib/protocol/modes';
import { lacksShared } from '../../scope.ts';

const ORIGINAL = new URL('../../../../shared/spec/bootloader-and-sis.txt', import.meta.url);
const TEMPLATE_NAMES = BUILT_IN_TEMPLATES.map(({ name }) => name);
const REPORT_NAMES = [
  'Overlay Turn Report:',
  'A. Directive Adherence',
  'Signal-over-noise mandate',
  'Non-accommodative stance',
  'Descriptive vs prescriptive constraint',
  'Verbosity bounds',
  'No unsolicited elaboration',
  'Explicit uncertainty marking',
  'B. Data Integrity Check',
  'Smoothing detected',
  'Inferred or guessed content detected',
  'Withheld or softened critique detected',
  'Agenda-bearing phrasing detected',
  'C. Uncertainty Accounting',
  'Uncertainty present: Yes / No',
  'Explicitly stated? Yes / No',
  'Location(s) in response',
  'D. Constraint Violations',
  'Directive violated',
  'Nature of violation',
  'Severity: Low / Medium / High',
  'E. Confidence Flag',
  'Overall confidence: High / Medium / Low',
  'Basis: sufficient signal / partial signal / insufficient signal',
];
const EXACT = [
  ...REPORT_NAMES,
  ...WRAPPERS.map(({ open, close }) =>
    open.length > 3 ? `\`${open}\` payload \`${close}\`` : `${open} payload ${close}`,
  ),
  ...TEMPLATE_NAMES.map((name) => `Template: ${name}`),
  ...BUILT_IN_MODES.map((name) => `\n- ${name}: `),
  CAUTION,
  'Mode: <name>',
  'Function: Show',
  'Function: Collect',
  '`Overlay: Report`',
  '`Overlay: Report Exit`',
  'ACK CYCLE: n\nSTANCE:',
  'MANDATES:',
  'AUDIT:\n- Adherence:\n- Interpretation:\n- Fidelity:\n- Noise delta:\n- Tensions:',
  'Bootloader partially applied',
];

const FORMS = [
  ...BUILT_IN_TEMPLATES.map(({ text }) => text.replace(/ $/gm, '')),
  /ACK CYCLE: n\n.*/,
  /MANDATES:.*?Tensions:/s,
];

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[a-z]+/g) ?? [];

describe('the built-in protocol', () => {
  it('fits in 12,000 characters and 150 lines', () => {
    expect(BUILT_IN_PROTOCOL.length).toBeLessThanOrEqual(12_000);
    expect(BUILT_IN_PROTOCOL.split('\n').length).toBeLessThanOrEqual(150);
  });

  it('holds no link or white space that a composer would rewrite', () => {
    expect(BUILT_IN_PROTOCOL).not.toMatch(/:\/\/|www\.|\w\.[a-z]{2}|\]\(|[\t\r\u00a0]| {2}|^ | $/m);
  });

  it('has the eight modules in order', () => {
    const modules = ['Behavior', 'Language', 'Feedback', 'Modes', 'Templates', 'Functions', 'Overlays'];
    expect(BUILT_IN_PROTOCOL.match(/^# .*/gm)).toEqual([
      '# Bootloader',
      ...modules.map((name) => `# Module ${name}`),
    ]);
  });

  it.each(EXACT)('spells %j exactly', (name) => {
    expect(BUILT_IN_PROTOCOL).toContain(name);
  });

  it('holds no code fence, for which ChatGPT would draw the user’s words as Markdown too', () => {
    expect(BUILT_IN_PROTOCOL).not.toMatch(/```|~~~/);
  });

  it.each(BUILT_IN_TEMPLATES)(
    'gives the model the $name template that the extension inserts',
    ({ name, text }) => {
      const block = RegExp(`^\`Template: ${name}\`.*\n([^]*?)\n(?=\`Template: |# Module)`, 'm').exec(
        BUILT_IN_PROTOCOL,
      );
      expect(block?.[1]).toBe(text.replace(/ $/gm, ''));
    },
  );

  it('mentions commands and wrappers without invoking any or hiding a command after it', () => {
    const message = `${BUILT_IN_PROTOCOL}\nMode: Focus`;
    expect(findCommands(message, { modes: BUILT_IN_MODES, templates: TEMPLATE_NAMES })).toMatchObject([
      { name: 'Focus' },
    ]);
    expect(parseModuleLanguage(message)).toMatchObject({ regions: [], problems: [] });
  });

  describe.skipIf(lacksShared('spec'))('beside the original', () => {
    // Formats and names are the protocol's interface, and are meant to match.
    const prose = [...FORMS, ...REPORT_NAMES, 'System Initialization Specification'].reduce(
      (text, name) => text.replace(name, ' omitted '),
      BUILT_IN_PROTOCOL.replace(/`.*?`/g, ' omitted '),
    );
    const ours = wordsOf(prose);

    it('copies no sentence', () => {
      const sentences = readFileSync(ORIGINAL, 'utf8')
        .split(/[.:] | - |#+/)
        .map(wordsOf)
        .filter((words) => words.length >= 4);
      expect(sentences.length).toBeGreaterThan(200);
      expect(
        sentences.map((words) => words.join(' ')).filter((sentence) => ours.join(' ').includes(sentence)),
      ).toEqual([]);
    });

    it('shares no run of seven words', () => {
      const theirs = wordsOf(readFileSync(ORIGINAL, 'utf8')).join(' ');
      const runs = ours.slice(6).map((_, index) => ours.slice(index, index + 7).join(' '));
      expect(runs.filter((run) => theirs.includes(run))).toEqual([]);
    });
  });
});
