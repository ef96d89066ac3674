import { type Rule, rulesOf } from './rule';
import { anyOf, END, FEW, SENTENCE_START, STOP, THAT_IS, VERY } from './vocabulary';

const WILLING = anyOf(
  'sure(?: thing)?, certainly, of course, gladly, no problem, (?:you )?got it, understood',
);
const EXCLAMATION =
  anyOf(`(?:oh,?\\s)?(?:wow|whoa|my god|jesus(?: christ)?|shit|fuck|damn), oh,?\\s(?:man|god), ah+(?:\\syes)?, oof, omg, dude,
  holy (?:shit|crap|cow|fuck), ha(?:ha)?`);
/** What the assistant announces that it will do, in place of doing it. */
const SET_ABOUT = `${anyOf(`dive, jump, dig, delve, unpack, untangle, explain, clarify, clear, help, get, break, walk, work, go, think, take,
  explore, sort, figure`)}(?: (?:it|this|that|these|things|you|right|in|into|to|down|through|up|out|started|a (?:closer )?look|\\w+ly|together)){0,4}`;

const rule = rulesOf('filler', { allowedBy: ['draft'] });

/**
 * Acknowledging a request: "Sure!" These count even before a draft that was asked for, since no draft begins
 * so. A "Great!" in this place is filler and not flattery.
 */
export const ORDER_RULES: Rule[] = [
  rule(
    'first',
    [
      `${SENTENCE_START}(?:${WILLING}|absolutely|alright|all right|okay|great|perfect|awesome|excellent)\\W{1,6}(?:here(?:'s| is| are)|let's|let me|i can|i will|i'll|i'd|below)`,
      `${SENTENCE_START}(?:sure,(?!.{0,80} but )|absolutely(?=!|, i )|(?:${WILLING}|gotcha|got you|you bet|(?:great|perfect|awesome)(?!\\W+you))${STOP})`,
    ],
    { allowedBy: [] },
  ),
];

export const FILLER_RULES: Rule[] = [
  // Eagerness: "I'd be happy to help."
  rule(
    'opening',
    [
      `(?:i(?:'d| would|'m| am)(?: be)? )?${VERY}(?:more than )?(?:happy|glad|delighted|love) to (?:help|assist|explain|walk|clarify)`,
      'i can (?:certainly|definitely|absolutely) help',
    ],
    { allowedBy: [] },
  ),
  // An interjection or a greeting.
  rule('first', [
    `${SENTENCE_START}${EXCLAMATION}(?=[,.!]|$)`,
    `${SENTENCE_START}(?:hi|hello|hey)(?: there)?(?=!)`,
    `${SENTENCE_START}(?:you're (?:very )?welcome|my pleasure|welcome back|(?:good|nice|great) to (?:meet|hear from) you)${END}`,
  ]),
  // A remark about the answer or the topic, in place of the answer. Once the answer has begun, such a remark
  // guides the reader and is allowed.
  rule('preamble', [
    `(?:let's|let me) (?:${SET_ABOUT}${END}|${FEW}step[- ]by[- ]step)`,
    `i(?:'ll| will) (?:walk you through|break ${FEW}down)|i aim to (?:be|help|engage)`,
    `${SENTENCE_START}(?:buckle up|here's the (?:thing|deal)|no (?:fluff|sugar-?coating))${END}`,
    `${THAT_IS} an? (?:classic|common|central|complex|tough|tricky|age-old) [^,.]{0,30}?(?:debate|question|topic)`,
    `here's (?:the|a|my) ${FEW}(?:no-(?:fluff|nonsense|bs)|honest|unvarnished|straight) ${FEW}(?:answer|take|truth|breakdown|version)`,
  ]),
  // After a pleasantry, any "Let me…" or "Let's…" is more filler.
  rule('afterFault', [`${SENTENCE_START}(?:let's|let me) (?!say|suppose|assume|call|denote|know|be\\b)\\w+`]),
  // A courtesy. Before a "but", it only shows that the user was heard.
  rule(
    'opening',
    [
      '(?:thanks|thank you)(?: so much)? for',
      `i ${VERY}appreciate (?:you|your|the|this|that)`,
      `(?:i(?:'m| am) )?${VERY}glad (?:you (?:asked|brought|mentioned|raised|reached|told|like)\\w*|to hear)|that's (?:great|good|wonderful) to (?:hear|know)`,
      `(?:i apologi[sz]e|(?:my )?apologies|(?:i'm )?sorry) for (?:not being|${FEW}(?:confusion|misunderstanding|oversight|mix-up))`,
    ],
    { unless: /\bbut\b/ },
  ),
];
