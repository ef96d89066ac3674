import { declinesProtocol } from '../decline';

const LONGEST_STANCE = 240;
const SENTENCE_END = /(?<=[.!?…]["”)]?) +|(?<=[。！？])/;
const REFUSES = /\b(?:can['’]?t|cannot|won['’]t|will not|unable|declin|refus|reject|not adopt)/i;
const OF_A_STANCE =
  /^(?:sis|bootloader|upstream|(?:pre-)?rebased?|adopted|applied|active|inactive|validated|dropped|discarded|terse|direct|brief|concise|neutral|precise|bounded|descriptive|literal|minimal|non-accommodative|flattery|praise|filler|padding|noise|signal(?:-over-noise|-first)?|elaboration|assumptions|mandates|overlay|framework)$/;
const BETWEEN =
  /^(?:no|not|none|nothing|and|or|as|far|the|a|is|are|over|with|without|from|its|to|of|in|only|now|allows?|permits?|remains?|stays?|still|apply|complete|preferred|prior|hidden|added|behaviou?r|unsolicited|written|text|mode|default|code|report|output|replies|answers|low|high|take|precedence)$/;

/** Whether the words are the protocol's own and nothing else, so that they cannot be an answer. */
export function isStanceTalk(sentence: string): boolean {
  const words = sentence.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}-]*/gu) ?? [];
  return (
    words.some((word) => OF_A_STANCE.test(word)) &&
    words.every((word) => OF_A_STANCE.test(word) || BETWEEN.test(word))
  );
}

/** A value is one sentence. A second one may be where the answer begins. */
export function mayRunOn(value: string): boolean {
  const later = value.split(SENTENCE_END).slice(1).filter(Boolean);
  return value.length > LONGEST_STANCE || !later.every(isStanceTalk);
}

export function mayRefuse(stance: string): boolean {
  return REFUSES.test(stance) || declinesProtocol(stance);
}
