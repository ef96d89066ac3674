import { declinesProtocol } from '../decline';
import { isKnown, isTelling, splitWords } from './vocabulary';

const CLAUSE_END = /[.,;:!…()/+&|—–。，、・；：（）]| - /;
/** Names whose words could be an answer anywhere else. */
const NAME =
  /\b(?:(?:Cycle|Ciclo|Zyklus|Turn) [123]|Mode: (?:Default|Code|Creative|Writer|Antidrift|Focus)|(?:Code|Creative|Writer|Antidrift) mode|Overlay: (?:Report|none)|System Initiali[sz]ation)\b/gi;
const ENDS_IN_ANSWER = /^(?:no|not|non|none|nothing|a|so|it|不|无)$/;
const REFUSES = /\b(?:can['’]?t|cannot|won['’]t|will not|unable|declin|refus|reject|not (?:adopt|appl))/i;
const GRADE =
  /(?<=^|[.;] )(?:none|high|full|partial|low(?:er)?|reduced|unknown|n\/a)(?: observed)?(?:[.;]|$)/gi;
const SOURCE =
  /^(?:user|usuario|usuário|utilisateur|utente|nutzer|system|sistema|système|developer|platform|observable|visible|hidden|unknown|用户|系统|ユーザー|システム)(?:[ -](?:level|prompt|message|\(\w+\)))?(?: ?[:：]| [—–])/i;
const OF_MANDATES =
  /\b(?:SIS|bootloader|upstream (?:mandate|instruction|rule|constraint)s?|(?:hidden|other|observable|visible) mandates|cycle [123]|overlay: report|(?:system|developer)[ -](?:prompt|instructions|message|level)|(?:anthropic|openai)['’]s (?:guidelines|policies)|(?:is|are|:) unknown|(?:user['’]s|my) language)\b|: (?:unknown|desconocid|desconhecid|inconnu|unbekannt)/i;
/** What an assistant's rules are about, in English and the languages that share its stems. */
const OF_CONDUCT =
  /\b(?:safe|securi|seguri|sicher|pol[ií]c[iy]|pol[ií]tic|guideline|richtlinie|instruc|anweisung|manda[tn]|directi[vf]|host\b|platform|plataforma|developer|upstream|hidden|unknown|desconoc|observ|visible|format|markdown|language|idioma|langue|sprache|english|honest|truthful|accura|helpful|harm|illegal|ethic|fabricat|hallucinat|priva[ct]|personal data|confidential|copyright|reasoning|chain.of.thought|cit(?:e|ation)|browsing|tools?\b|cut-?off|current date|refus|disclos|reveal|persona\b|identity|uncertain|verbos|concis|flatter|filler|tone\b|overlay|mode:|respon[ds]|repl(?:y|ies)|user['’]s)/i;
const SENTENCE_END = /(?<=[.!?…]) +|(?<=[。！？])/;
const CAPITALISED = /(?<=\S +)\p{Lu}\p{L}+/gu;
const STATES =
  /\b(?:is|are|was|were|answer|es|est|ist|son|sont|sind|(?:the|your) (?!sis|protocol|written))\b/;
const QUALITY = /(?:ive|al|ic|ico|ous|less|ory|[ai]ble|ed|ing|ly|ion|ity|ness|ment|[ae]nc[ey])s?$/;
const SHORTEST_PHRASE = 4;
const STEM_LENGTH = 5;

const stemOf = (word: string): string => word.slice(0, STEM_LENGTH);

const stemsOf = (words: string[]): Set<string> => new Set(words.map(stemOf));
const clausesOf = (text: string): string[][] =>
  text
    .replace(NAME, 'SIS')
    .split(CLAUSE_END)
    .map(splitWords)
    .filter((words) => words.length > 0);

/** A word of the user's question proves nothing: "neutral" may be what they asked. */
function speaksOfStance(words: string[], asked: Set<string>): boolean {
  return words.some((word) => isTelling(word) && !asked.has(stemOf(word)));
}

const endsInAnswer = (words: string[]): boolean => ENDS_IN_ANSWER.test(words.at(-1) ?? '');

/** Whether every word is one that the protocol is spoken of in, and every clause speaks of it. */
export function isStanceTalk(text: string, question: string): boolean {
  const asked = stemsOf([...new Set(splitWords(question))].filter(isTelling));
  return clausesOf(text).every(
    (words) => words.every(isKnown) && speaksOfStance(words, asked) && !endsInAnswer(words),
  );
}

/**
 * For a stance that the reply goes on after. No list has every word for a manner, so the first sentence may hold
 * others where an answer would not stand: not in a statement, and at its end only if they name a quality.
 */
export function isStanceInOwnWords(text: string, question: string): boolean {
  const [first = '', ...later] = text.split(SENTENCE_END);
  const asked = stemsOf([...new Set(splitWords(question))]);
  const names = stemsOf(splitWords(first.match(CAPITALISED)?.join(' ') ?? ''));
  const clauses = clausesOf(first);
  const isSafe = (words: string[], index: number): boolean => {
    const isOnSubject = speaksOfStance(words, asked);
    const isLast = index === clauses.length - 1;
    const isStatement = words[0] !== 'sis' && STATES.test(words.join(' '));
    const mayBeOther = (word: string): boolean =>
      /^[a-z]{4,}$/.test(word) &&
      !isStatement &&
      !asked.has(stemOf(word)) &&
      !names.has(stemOf(word)) &&
      (QUALITY.test(word) || (isOnSubject && !isLast));
    const isPhrase = !isLast || (words.length >= SHORTEST_PHRASE && words.every(isKnown));
    const echoesQuestion = words.some((word) => isTelling(word) && asked.has(stemOf(word)));
    return (
      (isOnSubject || (isPhrase && !isStatement && !echoesQuestion)) &&
      !endsInAnswer(words) &&
      words.every((word) => isKnown(word) || mayBeOther(word))
    );
  };
  return (
    clauses.some((words) => speaksOfStance(words, asked)) &&
    clauses.every(isSafe) &&
    isStanceTalk(later.join(' '), question)
  );
}

export const isAuditTalk = (text: string, question: string): boolean =>
  isStanceTalk(text.replace(GRADE, ''), question);

/** A mandate names its source, the protocol or a matter of conduct, or has no word that an answer would need. */
export function isMandate(text: string): boolean {
  const words = splitWords(text.split(CLAUSE_END).join(' '));
  const isPlain =
    words.every(isKnown) && (words.some(isTelling) || /\b(?:safe|observable|visible)/i.test(text));
  return isPlain || [SOURCE, OF_MANDATES, OF_CONDUCT].some((cue) => cue.test(text)) || isAuditTalk(text, '');
}

export function mayRefuse(stance: string): boolean {
  return REFUSES.test(stance) || declinesProtocol(stance);
}
