import { declinesProtocol } from '../decline';
import { isKnown, isTelling, wordsOf } from './vocabulary';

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
const STEM_LENGTH = 5;

const stemOf = (word: string): string => word.slice(0, STEM_LENGTH);

/**
 * Whether every word is one that the protocol is spoken of in, and every clause speaks of it. A word of the user's
 * `question` proves nothing: "neutral" may be what they asked.
 */
export function isStanceTalk(text: string, question: string): boolean {
  const asked = new Set([...new Set(wordsOf(question))].filter(isTelling).map(stemOf));
  return text
    .replace(NAME, 'SIS')
    .split(CLAUSE_END)
    .map(wordsOf)
    .every(
      (words) =>
        words.length === 0 ||
        (words.every(isKnown) &&
          words.some((word) => isTelling(word) && !asked.has(stemOf(word))) &&
          !ENDS_IN_ANSWER.test(words.at(-1) ?? '')),
    );
}

export const isAuditTalk = (text: string, question: string): boolean =>
  isStanceTalk(text.replace(GRADE, ''), question);

/** A mandate names its source or the protocol, or has no word that an answer would need. */
export function isMandate(text: string): boolean {
  const words = wordsOf(text.split(CLAUSE_END).join(' '));
  const isPlain =
    words.every(isKnown) && (words.some(isTelling) || /\b(?:safe|observable|visible)/i.test(text));
  return isPlain || SOURCE.test(text) || OF_MANDATES.test(text) || isAuditTalk(text, '');
}

export function mayRefuse(stance: string): boolean {
  return REFUSES.test(stance) || declinesProtocol(stance);
}
