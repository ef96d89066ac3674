// What Challenge and "Run Loop on this" put in the draft. They go to the assistant, so they are in the protocol's language.
import { findCommands, type Vocabulary } from './commands';
import { LOOP_TEXT, type Template } from './templates';

const CHALLENGE =
  'Did I give you new evidence or a new argument, or did I only push back? If I gave you nothing new, say which of your answers stands, and why.';

export const LOOP_REQUEST =
  'Work through all three cycles of this Loop yourself, and fill in every empty field. Each Output is the next Input.';

/** `quote` is where the assistant agreed, so that it knows which reply is meant. */
export function challengeText(quote?: string): string {
  return quote ? `You wrote: “${quote}” ${CHALLENGE}` : CHALLENGE;
}

/** The request and the Loop template, whose first Input takes the selection. */
export const LOOP_RUN: Omit<Template, 'name'> = {
  text: `${LOOP_REQUEST}\n${LOOP_TEXT.replace('Input: ', 'Input: {{selection}}')}`,
  hasFields: true,
};

/** Text from the page as an Input. A line such as `Mode: Code` in it would count as the user's command, so such a text is quoted. */
export function asLoopInput(text: string, vocabulary: Vocabulary): string {
  // A code fence counts only at the start of a line, and its closing line would otherwise open a block.
  const input = /^\s*(?:```|~~~)/.test(text) ? `\n${text}` : text;
  return findCommands(`Input: ${input}`, vocabulary).length > 0 ? `\n${text.replace(/^/gm, '> ')}` : input;
}
