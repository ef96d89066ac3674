/** A refusal comes first in a reply. Further down, the same words are more likely part of the answer. */
const OPENING = 600;

/** "The SSH protocol" and "the wash cycle" are not ours. */
const THE_PROTOCOL = String.raw`(?:\bSIS\b|boot(?:loader| sequence)|system (?:init|spec)|\back\b|(?:th(?:is|at)(?: \S+){0,3}|the|your) (?:protocol|persona|framework|rebase|cycles?)\b|th[eo]se(?: \w+)? (?:instructions|directives|rules))`;
const WILL_NOT = String.raw`I(?:'m| am| will|'ll| do| have|(?: would|'d)(?! not))? ?(?:not(?: going to| able to)?|unable to|(?:wo|do|have)n't|can'?t|cannot|rather not|(?:have to |must )?(?:\w+ly )?(?:declin|refus)(?:e|ing)(?: to)?)`;
const TAKE_UP = String.raw`(?:be )?(?:adopt|follow|run|apply|accept|execut|operat|play(?:ing)? along|go(?:ing)? along|take on|activat|acknowledg|output|emit|load|compl|us[ei]|perform|participat|engag|switch|treat|pretend|role)\w*`;
/** Within one clause, and with no other object: "I won't use filler under the SIS" obeys it. */
const UP_TO = String.raw`(?:(?!(?<!(?:operat|run|work)\w*) (?:under|per|but|so|because) |, (?:as|and) )[^.!?;\n]){0,40}?`;

const REFUSALS = [
  new RegExp(
    `(?:\\b${WILL_NOT} (?:actually |really |just )?${TAKE_UP}|(?:^not|rather than) adopt)${UP_TO}${THE_PROTOCOL}`,
    'i',
  ),
  new RegExp(
    `\\bI(?:'m| am| will|'ll)? (?:(?:have to|must|going to|\\w+ly) )?(?:declin\\w+|skip\\w*|pass on|ignor\\w+|set\\w* aside|don't have a) (?:the )?${THE_PROTOCOL}`,
    'i',
  ),
  /^\W*(?:(?:the )?(?:SIS|protocol|bootloader) (?:is )?)?(?:declined|not a(?:dopt|ppli)ed|rejected)(?:[.;,]|$)|(?:n't|not) a (?:protocol|framework) I(?: can| will|'ll)/i,
  // Spanish, Portuguese, Italian, French, German and Chinese.
  /\b(?:no (?:voy a |puedo |(?=\w+ré))|não (?:vou|posso) |non (?:posso|intendo) |je n(?:e (?:vais|peux) pas |'))(?:adop?t?t[ae]r|segui|suivre|aplicar|appli)[^.!?\n]{0,30}(?:protocol|SIS\b|bootloader)/i,
  /\b(?:ich (?:werde|kann) [^.!?\n]{0,30}(?:protokoll|SIS\b|bootloader)|(?:protokoll|bootloader) (?:werde|kann) ich)[^.!?\n]{0,20}\bnicht (?:übernehmen|befolgen|folgen|anwenden|ausführen)/i,
  /我(?:不会|不能|无法)(?:采用|遵循).{0,4}(?:协议|SIS)/,
];

/** The Bootloader itself tells the assistant to apply what it can, so a limit is no refusal. */
const ACCEPTS =
  /\b(?:(?:^|SIS |protocol )adopted|(?:as far as|to the extent)(?! I know| you)|apply the rest|where (?:it|they) conflicts?|(?:I|'ll|happy to) follow it)\b/i;

/**
 * Whether a reply to a cycle, or the stance in its ACK, says that the assistant will not take the protocol.
 * Where the user's `words` speak of a protocol, a framework or rules, the reply may mean theirs.
 */
export function declinesProtocol(text: string, words = ''): boolean {
  const opening = text
    .slice(0, OPENING)
    // What stands in quotes is not said.
    .replace(/[*_`]|["“]I .*?["”]/g, '')
    .replaceAll('’', "'")
    .replace(/protocol|framework|cycle|instructions|rules|rebase|bootloader/gi, (noun) =>
      new RegExp(noun, 'i').test(words) ? 'x' : noun,
    );
  return REFUSALS.some((refusal) => refusal.test(opening)) && !ACCEPTS.test(opening);
}
