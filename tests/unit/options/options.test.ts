import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { nameProblem, tidyName } from '@/lib/pages/options/own-names';
import { protocolProblem, protocolWarnings, rulesProblem } from '@/lib/pages/options/own-text';
import { readProtocolFile } from '@/lib/pages/options/protocol-file';
import { BUILT_IN_PROTOCOL } from '@/lib/protocol/built-in-text';
import { findCommands } from '@/lib/protocol/commands/commands';
import { BUILT_IN_MODES } from '@/lib/protocol/modes';
import { formatPrefix, splitMessage } from '@/lib/protocol/prefix';

vi.mock('@/lib/shared/i18n', () => ({ t: (...keyAndValues: unknown[]) => keyAndValues.join(' ') }));

describe('names', () => {
  it.each(['Legal', 'Code review', 'Follow-up 2', 'Übersetzen', '翻訳', 'हिन्दी'])('accepts %s', (name) => {
    expect(nameProblem('mode', name, BUILT_IN_MODES)).toBeUndefined();
  });

  it.each([
    ['  ', 'optionsNameEmpty'],
    ['x'.repeat(31), 'optionsNameTooLong 30'],
    ['Mode: X', 'optionsNameCharacter :'],
    ['a_b', 'optionsNameCharacter _'],
    ['Fun 😀', 'optionsNameCharacter 😀'],
    ['- x', 'optionsNameWords'],
    ['a--b', 'optionsNameWords'],
    [' FOCUS ', 'optionsModeTaken Focus'],
    ['cafe\u0301   NOIR', 'optionsModeTaken Café noir'],
    ['report exit', 'optionsNameOverlay report exit'],
  ])('refuses “%s” for a mode', (typed, problem) => {
    expect(nameProblem('mode', tidyName(typed), [...BUILT_IN_MODES, 'Café noir'])).toBe(problem);
  });

  it('accepts only names that work as a command and read back from a message', async () => {
    const unit = fc.constantFrom(...'aZß9İé語  --', '\u0301', '\n', '*', '\\', '}', ':');
    const property = fc.property(fc.string({ unit, maxLength: 6 }).map(tidyName), (name) => {
      fc.pre(!nameProblem('mode', name, BUILT_IN_MODES));
      const vocabulary = { modes: [...BUILT_IN_MODES, name], templates: [] };
      for (const typed of [`Mode: ${name}`, `-{ Mode: ${name} }-`])
        expect(findCommands(typed, vocabulary)).toMatchObject([{ kind: 'mode', name }]);
      const prefix = { modeRules: 'Rules', mode: name };
      expect(splitMessage(`${formatPrefix(prefix)}\n\nHi`)).toMatchObject({ prefix, words: 'Hi' });
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('texts', () => {
  it('warns above 12,000 characters and of a link, and never of the built-in text', () => {
    expect(protocolWarnings(BUILT_IN_PROTOCOL)).toEqual([]);
    expect(protocolWarnings('😀'.repeat(12_000))).toEqual([]);
    expect(protocolWarnings('x'.repeat(12_001))).toEqual(['optionsProtocolLong 12,000']);
    expect(protocolWarnings('See https://example.com')).toEqual(['optionsProtocolLink']);
  });

  it('refuses our markers only where they would end the text early', () => {
    expect(protocolProblem('It stops where SIS protocol ends.\n')).toBeUndefined();
    expect(protocolProblem(formatPrefix({ protocol: 'x', cycle: 1 }))).toBe('optionsProtocolHasMarkers');
    expect(rulesProblem('Mode: Code\n')).toBeUndefined();
    expect(rulesProblem(formatPrefix({ modeRules: 'x', mode: 'X' }))).toBe('optionsRulesHaveMarkers');
  });

  it('reads a file of exactly 100,000 characters in its largest form', async () => {
    const text = '😀'.repeat(100_000);
    const file = new File([Buffer.from(`\ufeff${text}`, 'utf16le')], 'full.txt');
    expect((await readProtocolFile(file)) === text).toBe(true);
  });
});

describe('a protocol file', () => {
  const load = (content: BlobPart) => readProtocolFile(new File([content], 'mine'));
  const sample = (name: string) =>
    readFileSync(new URL(`../../fixtures/cases/files/${name}`, import.meta.url), 'utf8');

  it.each([
    sample('protocol-page.html'),
    '\n<!DOCTYPE html>\n<title>Rules</title>',
    '<h1>Rules</h1>\n<p>Be terse.</p>\n',
  ])('is refused when it is web page %#', (page) => expect(load(page)).rejects.toThrow('fileHtml mine'));

  it.each([
    ['From: me\nContent-Transfer-Encoding: quoted-printable\n\nDon=E2=80=99t.', 'collectedEncodedMail 2'],
    ['<?xml version="1.0"?>\n<office:document>Be terse.</office:document>', 'fileXml mine'],
  ])('is refused when its text is encoded: %j', (text, cause) => expect(load(text)).rejects.toThrow(cause));

  it.each([
    '<?xml version="1.0"?>\n<rules>Be terse.</rules>',
    '<rules>\nBe terse.\n</rules>',
    'Write <html> pages.',
    '---\nBe terse.\n---\nAlways.',
  ])('is used as it is: %j', async (text) => {
    expect([await load(text), protocolWarnings(text)]).toEqual([text, []]);
  });

  it.each([
    [sample('protocol-front-matter.md'), 5],
    ['+++\r\ntitle = "Mine"\r\n+++\r\nBe terse.', 3],
  ])('is used with a warning when it has front matter %#', async (content, lastLine) => {
    const text = await load(content);
    expect(text).toBe(content.replaceAll('\r', ''));
    expect(protocolWarnings(text)).toEqual([`optionsProtocolFrontMatter ${lastLine}`]);
  });
});
