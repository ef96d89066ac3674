import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runnerImport } from 'vite';

// The topic's rules have unit tests. Node alone cannot resolve the extension's imports.
const { topicOf } = (
  await runnerImport(fileURLToPath(new URL('../../../lib/protocol/topic.ts', import.meta.url)))
).module;

const MODULES = [
  'bootloader',
  'behavior',
  'language',
  'feedback',
  'modes',
  'templates',
  'functions',
  'overlays',
];

export const PROTOCOL = MODULES.map((name) =>
  readFileSync(new URL(`../../../lib/protocol/text/${name}.md`, import.meta.url), 'utf8').trimEnd(),
).join('\n');

export const cycleLine = (cycle: number) =>
  `Bootloader: Cycle ${cycle}. Give this cycle's output first, then answer the message below.`;

/** The protocol with its two opening lines, in front of `words`. */
export function protocolBlock(words: string, { text = PROTOCOL, handshake = false } = {}) {
  const next = handshake ? '; my message follows after Cycle 3' : ', then my message';
  return [
    ...(topicOf(words) ? [`Topic: ${topicOf(words)}`] : []),
    `My own preferences for this chat come first${next}. Write in my language; keep the protocol's labels and ratings in English.`,
    `SIS protocol begins\n${text}\nSIS protocol ends`,
  ].join('\n');
}

/** A chat's first message as the site should receive it. `lines` are the Mode and Overlay lines. */
export const firstMessage = (words: string, ...lines: string[]) =>
  `${[protocolBlock(words), cycleLine(1), ...lines].join('\n')}\n\n${words}`;

export const cycleMessage = (cycle: number, words: string, ...lines: string[]) =>
  `${[cycleLine(cycle), ...lines].join('\n')}\n\n${words}`;

/** The messages of a chat that went through all three cycles, for `seedChat`. */
export const BOOTED_CHAT = [1, 2, 3].flatMap((cycle) => [
  {
    role: 'user' as const,
    text: cycle === 1 ? firstMessage('Question 1') : cycleMessage(cycle, `Question ${cycle}`),
  },
  { role: 'assistant' as const, text: `ACK CYCLE: ${cycle}\nSTANCE: Terse.\n\nAnswer ${cycle}` },
]);
