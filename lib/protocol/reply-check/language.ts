import type { Sentence } from './prose';

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Common words that the other list lacks. */
const ENGLISH = wordSet(`the and of to is are that this it with for you your not be on or as at by from
  have has if but can will would what which when how there they we i it's that's you're than then use
  its into each only must`);
const OTHER = wordSet(`der das und ist nicht ein eine ich sie mit auf zu für sind auch wird le la les des est
  une et que pour dans pas vous je du ce qui sur c'est el los las es una por para con del se lo como muy
  il di che non sono della questo uma não com você em het een van niet dat voor zijn och att det är som
  og ikke er på nie jest się że ve bir bu için yang dan ini untuk dengan tidak adalah ja ei että az egy`);

const SAMPLE_LENGTH = 2000;
/** Terse English can go a line or two without any common word, but not this long. */
const LONG_ENOUGH_WORDS = 30;

export function isEnglish(sentences: Sentence[]): boolean {
  const sample = sentences
    .filter(({ offset }) => offset < SAMPLE_LENGTH)
    .map(({ plain }) => plain)
    .join(' ')
    .slice(0, SAMPLE_LENGTH);
  const words = sample.match(/\p{L}[\p{L}\p{M}']*/gu) ?? [];
  let english = 0;
  let other = 0;
  for (const word of words) {
    if (ENGLISH.has(word)) english++;
    // A lone Greek letter is mathematics.
    else if (OTHER.has(word) || (/[^a-z']/.test(word) && !/^\p{sc=Greek}$/u.test(word))) other++;
  }
  if (other > english && other * 8 > words.length) return false;
  return english > 0 || words.length < LONG_ENOUGH_WORDS;
}
