import { type BuiltInText, LEAN_NOTE } from './lean';
import behavior from './text/behavior.md?raw';
import bootloader from './text/bootloader.md?raw';
import feedback from './text/feedback.md?raw';
import functions from './text/functions.md?raw';
import language from './text/language.md?raw';
import modes from './text/modes.md?raw';
import overlays from './text/overlays.md?raw';
import templates from './text/templates.md?raw';

/** A Windows checkout may hold CRLF. */
const clean = (text: string): string => text.trim().replaceAll('\r\n', '\n');

/** No blank line between modules: inserting into the composer costs time per line. */
const join = (texts: string[]): string => texts.map(clean).join('\n');

/** Cuts a module before each line that `nameOf` gives a name. What comes before the first goes under `head`. */
function cut(
  text: string,
  head: string,
  nameOf: (line: string) => string | undefined,
): Record<string, string> {
  const parts: Record<string, string> = {};
  let name = head;
  for (const line of clean(text).split('\n')) {
    name = nameOf(line) ?? name;
    parts[name] = name in parts ? `${parts[name]}\n${line}` : line;
  }
  return parts;
}

function modePart(line: string): string | undefined {
  if (line.startsWith('- Creative and Writer')) return 'modes:voice';
  if (line.startsWith('Code, Antidrift and Focus')) return 'modes:minimal';
  const mode = /^- (?!Default)(\w+): /.exec(line)?.[1];
  return mode && `mode:${mode}`;
}

function commandPart(line: string): string | undefined {
  const [, kind, name] = /^(?:- )?`(Template|Function): ([^`]+)`/.exec(line) ?? [];
  return kind && `${kind.toLowerCase()}:${name}`;
}

const { general = '', ...eachMode } = cut(modes, 'general', modePart);

export const BUILT_IN_PROTOCOL: string = join([
  bootloader,
  behavior,
  language,
  feedback,
  modes,
  templates,
  functions,
  overlays,
]);

export const BUILT_IN_TEXT: BuiltInText = {
  full: BUILT_IN_PROTOCOL,
  lean: join([bootloader, behavior, feedback, general, LEAN_NOTE]),
  rules: join([behavior, feedback, LEAN_NOTE]),
  aboutModes: general,
  parts: {
    language: clean(language),
    ...eachMode,
    ...cut(templates, 'templates', commandPart),
    ...cut(functions, 'functions', commandPart),
    overlays: clean(overlays),
  },
};
