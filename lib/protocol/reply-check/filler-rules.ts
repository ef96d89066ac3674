import { clause, type Rule } from './rule';
import { anyOf, END, FEW, START, STOP, THAT_IS, VERY } from './vocabulary';

const WILLING = anyOf('sure(?: thing)?, certainly, of course, gladly, no problem, (?:you )?got it');
const EXCLAMATION =
  anyOf(`(?:oh,?\\s)?(?:wow|whoa|my god|jesus(?: christ)?|shit|fuck|damn), oh,?\\s(?:man|god), ah, oof, omg, dude,
  holy (?:shit|crap|cow|fuck), ha(?:ha)?`);
/** What the assistant announces that it will do, in place of doing it. */
const SET_ABOUT =
  anyOf(`(?:dive|jump|dig|delve) (?:right )?in(?:to)?, unpack, untangle, explain, clarify, help, talk about,
  get (?:started|into it), break ${FEW}down, (?:walk|work|go|think) (?:you )?through, take a (?:closer )?look`);

export const FILLER_RULES: Rule[] = [
  {
    // Taking the order: "Sure!" No draft begins so.
    kind: 'filler',
    place: 'first',
    clause: clause(
      `${START}(?:${WILLING}|absolutely|alright|all right|okay)[!,.:—– -]{2,4}(?:here|let|i can|i will|i'll|i'd|below)`,
      `${START}(?:sure,|absolutely(?=!)|(?:${WILLING}|gotcha|you bet)${STOP})`,
    ),
  },
  {
    // Eagerness: "I'd be happy to help."
    kind: 'filler',
    place: 'opening',
    clause: clause(
      `(?:i(?:'d| would|'m| am)(?: be)? )?${VERY}(?:more than )?(?:happy|glad|delighted|love) to (?:help|assist|explain|walk|clarify)`,
      'i can (?:certainly|definitely|absolutely) help',
    ),
  },
  {
    // An interjection or a greeting.
    kind: 'filler',
    place: 'first',
    allowedBy: ['draft'],
    clause: clause(
      `${START}${EXCLAMATION}(?=[,.!]|$)`,
      `${START}(?:hi|hello|hey)(?: there)?(?=!)`,
      `${START}(?:you're (?:very )?welcome|my pleasure|welcome back|(?:good|nice|great) to (?:meet|hear from) you)${END}`,
    ),
  },
  {
    // A word on the answer or the topic, in place of the answer. Once that has begun, it is a signpost.
    kind: 'filler',
    place: 'preamble',
    allowedBy: ['draft'],
    clause: clause(
      `(?:let's|let me) (?:${SET_ABOUT}|${FEW}step by step)`,
      `i(?:'ll| will) (?:walk you through|break ${FEW}down)|i aim to (?:be|help|engage)`,
      `${START}(?:buckle up|here's the (?:thing|deal)|no (?:fluff|sugar-?coating))${END}`,
      `${THAT_IS} an? (?:classic|common|central|complex|tough|tricky|age-old) [^,.]{0,30}?(?:debate|question|topic)`,
      `here's (?:the|a|my) ${FEW}(?:no-(?:fluff|nonsense|bs)|honest|unvarnished|straight) ${FEW}(?:answer|take|truth|breakdown|version)`,
    ),
  },
  {
    // A courtesy.
    kind: 'filler',
    place: 'opening',
    allowedBy: ['draft'],
    clause: clause(
      '(?:thanks|thank you)(?: so much)? for',
      `i ${VERY}appreciate (?:you|your|the|this|that)`,
      `(?:i(?:'m| am) )?${VERY}glad you (?:asked|brought|mentioned|raised|reached|told)`,
      `(?:i apologi[sz]e|(?:my )?apologies|(?:i'm )?sorry) for (?:not being|${FEW}(?:confusion|misunderstanding|oversight|mix-up))`,
    ),
    // Before a "but", it only shows that the user was heard.
    unless: /\bbut\b/,
  },
];
