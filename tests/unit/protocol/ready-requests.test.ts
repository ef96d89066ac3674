import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { findCommands } from '@/lib/protocol/commands/commands';
import { readHeaderMode } from '@/lib/protocol/commands/header-mode';
import { asLoopInput, LOOP_REQUEST, LOOP_RUN } from '@/lib/protocol/commands/ready-requests';
import { fillTemplate } from '@/lib/protocol/commands/template-fields';
import { BUILT_IN_TEMPLATES, LOOP_TEXT } from '@/lib/protocol/commands/templates';
import { BUILT_IN_MODES } from '@/lib/protocol/modes';

const VOCABULARY = { modes: [...BUILT_IN_MODES, 'Code review'], templates: ['Loop'] };
const HEADER = BUILT_IN_TEMPLATES[3].text;
const loopOn = (text: string) => fillTemplate(LOOP_RUN, asLoopInput(text, VOCABULARY), new Date()).text;

it('fills only the first Input of the Loop, which otherwise stays verbatim', () => {
  const text = 'Use $& and {{braces}}.\n\n- One';
  expect(loopOn(text)).toBe(`${LOOP_REQUEST}\n${LOOP_TEXT.replace('Input: ', () => `Input: ${text}`)}`);
  expect(loopOn('```\nx\n```')).toContain('Input: \n```\nx\n```\nNo, ');
});

it('lets no command in an answer count as the user’s', async () => {
  const pieces = ['a', '\n', '```', 'Mode: Code', 'Function: Collect', '-{ Overlay: Report }-', ' '];
  const answer = fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join(''));
  await fc.assert(
    fc.property(answer, (text) => findCommands(loopOn(text), VOCABULARY).length === 0),
    { seed: 1, numRuns: 300 },
  );
});

it.each([
  [HEADER, 'Default'],
  [`Before\n---\n${HEADER.replace('"Default"', '“code  review”')}\n---\nAfter`, 'Code review'],
  ['mode: Focus\r\ntitle: Tides', 'Focus'],
  [HEADER.replace('Default', 'Turbo'), undefined],
  [HEADER.replace('Default', ''), undefined],
  ['mode: "Code"\nport: 80', undefined],
  ['title: A\n\nmode: "Code"', undefined],
])('reads the mode of a New Chat header: %j', (words, mode) =>
  expect(readHeaderMode(words, VOCABULARY)).toBe(mode),
);
