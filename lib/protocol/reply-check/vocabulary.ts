/** Words and pieces of grammar that the rules share, as pattern text for lower-case sentences. */

export const anyOf = (words: string): string => `(?:${words.trim().replace(/,\s+/g, '|')})`;

export const WORD = "[\\w'§$/-]+";
export const FEW = `(?:${WORD} ){0,4}?`;
export const MANY = `(?:${WORD} ){0,12}?`;
/** Where a sentence begins, after any symbols. */
export const SENTENCE_START = '(?<=^[^a-z0-9§]{0,8})';
/** The same, or after no more than a name or an exclamation. */
export const EARLY = '(?<=^.{0,24})';
/** Where a clause ends. */
export const END = "(?= ?(?:[^\\w\\s§'-]|$)| - )";
/** Where an exclamation ends: at a stop, a dash or an emoji. */
export const STOP = '(?=[.!]| ?[—–\\u2600-\\u27bf\\ud83c-\\ud83e]| - )';

const DOUBTING =
  anyOf(`hardly, barely, rarely, only, partly, partially, mostly, wrongly, incorrectly, mistakenly,
  falsely, supposedly, seemingly, superficially, overly, likely, generally, technically, not`);
/** Any adverbs that take nothing back. V8 unrolls a repeat of up to three, which is slow to compile. */
export const VERY = `(?:(?!${DOUBTING} )(?:\\w+ly|very|so|such|quite|pretty|super|just|already|also|both|much|pure),? ){0,4}`;

export const YOU_ARE = "you(?:'re| are| were)";
const DID =
  anyOf(`\\w+[^e]ed, made, said, put, hit, found, caught, built, brought, laid, did, just, make, raise, bring, present,
  offer, ask, highlight, articulate, capture, touch, point, describe, care, have, do have, rightly`);
/** The user as subject of what they have done or said, and not the "you" of an instruction. */
export const YOU = `you(?:'re|'ve| are| have| (?:may|might) (?:be|have)|(?= (?:\\w+ly |also |both )?${DID}\\b| and your))`;
export const THAT_IS = `(?:(?:that|this)(?:'s| is| was| feels| sounds)(?: like)?|(?:these|those) are)(?:\\.{3}|…)?`;

export const FEELING =
  anyOf(`feel\\w*, felt, fears?, frustrat\\w+, anger, angry, worr\\w+, reaction, confus\\w+, grief, griev\\w+,
  guilty?, exhaust\\w+, tired, scared, afraid, nervous, anxious, anxiety, overwhelm\\w+, upset, sad\\w*, hurt\\w*,
  lonel\\w+, resent\\w*, ashamed, shame, relief, concern\\w*, uneas\\w+, discouraged, torn, worn (?:out|down), burne?[dt] out`);
