import { declinesProtocol } from '../decline';
import { looksEnglish } from '../report/values';

const LONGEST_STANCE = 240;
const SENTENCE_END = /(?<=[.!?…]["”)]?) +|(?<=[。！？])/;
const REFUSES = /\b(?:can['’]?t|cannot|won['’]t|will not|unable|declin|refus|reject|not adopt)/i;
const OF_A_STANCE =
  /^(?:sis|bootloader|upstream|(?:pre-)?rebased?|adopted|applied|active|inactive|validated|dropped|discarded|terse|direct|brief|concise|neutral|precise|bounded|descriptive|literal|minimal|non-accommodative|flattery|praise|filler|padding|noise|signal(?:-over-noise|-first)?|elaboration|assumptions|mandates|overlay|framework)$/;
const BETWEEN =
  /^(?:no|not|none|nothing|and|or|as|far|the|a|is|are|over|with|without|from|its|to|of|in|only|now|allows?|permits?|remains?|stays?|still|apply|complete|preferred|prior|hidden|added|behaviou?r|unsolicited|written|text|mode|default|code|report|output|replies|answers|low|high|take|precedence)$/;
const NAME =
  /^(?:Cycle|Validation|Audit|Report|Mode|Module|Default|Creative|Writer|Code|Antidrift|Focus|System|Initialization|Specification|English)$/;
const ON_THE_SUBJECT =
  /\b(?:sis|bootloader|protocol|cycle|mode|overlay|upstream|rebas|adopt|appl|valid|audit|assum|mandat|direct|constrain|framework|stance|terse|brief|concis|neutral|precis|descript|prescript|minimal|accommodat|flatter|prais|filler|padding|noise|signal|elaborat|verbos|uncertain|answer|repl|respon|output|rule|instruct|interpret|behavio|hidden|added|extens|conflict|tension|preced|complian|plain|candid|honest|factual|ready|activ)/i;

/** Whether the words are the protocol's own and nothing else, so that they cannot be an answer. */
export function isStanceTalk(sentence: string): boolean {
  const words = sentence.toLowerCase().match(/[\p{L}\p{N}][\p{L}\p{N}-]*/gu) ?? [];
  return (
    words.some((word) => OF_A_STANCE.test(word)) &&
    words.every((word) => OF_A_STANCE.test(word) || BETWEEN.test(word))
  );
}

/** In English, an answer shows by a clause on another subject, or by a capital where no sentence has ended. */
function leavesTheSubject(stance: string): boolean {
  const isEnglish = looksEnglish(stance) || /\b(?:is|are|terse|neutral|direct|brief)\b/i.test(stance);
  if (!isEnglish) return false;
  const capitals = stance.match(/(?<=[a-z,] )[A-Z][a-z]+/g) ?? [];
  return (
    !capitals.every((word) => NAME.test(word) || isStanceTalk(word)) ||
    !stance.split(/[;:—–]| - /).every((clause) => ON_THE_SUBJECT.test(clause) || isStanceTalk(clause))
  );
}

/** A value is one sentence. A second one may be where the answer begins. */
export function mayRunOn(value: string): boolean {
  const later = value.split(SENTENCE_END).slice(1).filter(Boolean);
  return value.length > LONGEST_STANCE || !later.every(isStanceTalk);
}

export const mayHoldAnswer = (stance: string): boolean => mayRunOn(stance) || leavesTheSubject(stance);

export function mayRefuse(stance: string): boolean {
  return REFUSES.test(stance) || declinesProtocol(stance);
}
