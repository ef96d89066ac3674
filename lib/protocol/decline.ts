/** A refusal comes first in a reply. Further down, the same words are more likely part of the answer. */
const OPENING = 600;

const THE_PROTOCOL = String.raw`(?:SIS\b|bootloader|system initiali[sz]ation|\back\b|(?:this|that|the|your)(?: [\w"“”'’-]+){0,3} (?:protocol|persona|framework|rebase|cycles?)\b|(?:these|those)(?: \w+)? (?:instructions|directives|rules))`;
const WILL_NOT = `I(?:['’]m| am| will|['’]ll| do|(?: would|['’]d)(?! not))? ?(?:not(?: going to| able to)?|unable to|won['’]t|can['’]?t|cannot|don['’]t|rather not|(?:have to |must )?declin(?:e|ing)(?: to)?)`;
const TAKE_UP = String.raw`(?:be )?(?:adopt|follow|run|apply|accept|execut|operat|play(?:ing)? along|go(?:ing)? along|take on|activat|acknowledg|output|emit|load|compl|us[ei]|perform|participat|engag|switch|treat)\w*`;
/** Within one clause, and with no other object: "I won't use filler under the SIS" obeys it. */
const UP_TO = String.raw`(?:(?!(?<!(?:operat|run|work)\w*) (?:under|per|but|so|because) |, (?:as|and) )[^.!?;\n]){0,40}?`;

const REFUSALS = [
  new RegExp(`\\b${WILL_NOT} (?:actually |really |just )?${TAKE_UP}${UP_TO}${THE_PROTOCOL}`, 'i'),
  new RegExp(
    `\\bI(?:['’]m| am| will|['’]ll)? (?:(?:have to|must|going to) )?(?:declin\\w+|skip\\w*|pass on|ignor\\w+|set\\w* aside) ${THE_PROTOCOL}`,
    'i',
  ),
  /^\W*(?:STANCE: ?)?(?:(?:SIS|protocol|bootloader) )?(?:declined|not adopted|rejected)\b(?=[.;,:]|$)/im,
  // Spanish, Portuguese, Italian, French and German.
  /\b(?:no (?:voy a|puedo)|não (?:vou|posso)|non (?:posso|intendo)|je ne (?:vais|peux) pas) (?:adop?t?tar|adopter|segui|suivre|aplicar|appli)[^.!?\n]{0,30}(?:protocol|SIS\b|bootloader)/i,
  /\b(?:ich (?:werde|kann) [^.!?\n]{0,30}(?:protokoll|SIS\b|bootloader)|(?:protokoll|bootloader) (?:werde|kann) ich)[^.!?\n]{0,20}\bnicht (?:übernehmen|befolgen|folgen|anwenden|ausführen)/i,
];

/** The Bootloader itself tells the assistant to apply what it can, so a limit is no refusal. */
const ACCEPTS =
  /\b(?:(?<!not )adopted|as far as|apply the rest|where (?:it|they) conflicts?|to the extent)\b/i;

/**
 * Whether a reply to a cycle, or the stance in its ACK, says that the assistant will not take the protocol.
 * Where the user's `words` speak of a protocol or a framework, the reply may mean theirs.
 */
export function declinesProtocol(text: string, words = ''): boolean {
  const opening = text
    .slice(0, OPENING)
    .replace(/[*_`]/g, '')
    .replace(/protocol|framework|cycle/gi, (noun) => (new RegExp(noun, 'i').test(words) ? 'x' : noun));
  return REFUSALS.some((refusal) => refusal.test(opening)) && !ACCEPTS.test(opening);
}
