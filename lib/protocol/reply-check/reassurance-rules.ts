import { VIRTUE } from './praise-words';
import { type Rule, rulesOf } from './rule';
import { anyOf, END, FEELING, FEW, MANY, SENTENCE_START, THAT_IS, VERY, WORD, YOU_ARE } from './vocabulary';

/** Blame, whatever it is said of. */
const BLAME =
  anyOf(`selfish\\w*, your fault, a (?:personal fail\\w+|character flaw|betrayal|monster), something to be ashamed,
  a fail\\w+ on your, a bad (?:person|wife|husband|partner|parent|mother|father|mom|dad|daughter|son|friend|caregiver),
  a reflection (?:of|on) (?:you(?!r)|your (?:worth|abilit\\w+)), a sign of weakness`);
/** What people fear that they are, or are doing. */
const REPROACH =
  anyOf(`${BLAME}, crazy, insane, nuts, dumb, stupid, silly, weird, broken, alone(?! on| in the), weak, useless,
  over(?:react|think|stepp)ing, imagining, paranoid, dramatic, naive, lazy, ungrateful,
  rambling, unreasonable, losing (?:it|your mind), too (?:much|sensitive), the (?:only|first) (?:one(?! with)|person), to blame,
  failing(?! over), abandoning, let(?:ting)? ${FEW}down, giving up, the problem${END}, asking (?:for )?too much,
  wrong (?:to (?:feel|ask|wonder|want)|for \\w+ing), a (?:failure|burden|fraud), do(?:ing|ne)? (?:anything|it|this) wrong`);
const HARD =
  anyOf(`hard, tough, painful, exhausting, frustrating, overwhelming, stressful, scary, frightening, awful, terrifying,
  difficult, distressing, unsettling, upsetting, heavy, lonely, isolating, heartbreaking, draining, rough, brutal,
  relentless, crushing, devastating, unbearable, unnerving, challenging, disorienting, discouraging, alarming, terrible`);
const NATURAL = anyOf('valid, understandable, normal, natural, human, justified, okay, ok, allowed');
const MAKES_SENSE = `${VERY}makes? (?:${WORD} ){0,4}?sense`;
const YOU_ARE_NOT = `(?:${YOU_ARE} ${VERY}not|you (?:are|were|have|did)(?:n't| not))`;
const YOU_HAVE_BEEN = "you(?:'re| are|'ve been| have been)";
const I_AM = "i(?:'m| am)";
const BODILY = '(?:dizzy|sick|sore|pain|some|a |nause)';

/** "You're not failing anyone." */
const REPROACH_DENIED = [
  `(?:${YOU_ARE_NOT}|you don't sound|${FEW}does(?:n't| not) (?:make you|mean you(?:'re| are)|sound)) (?:being |going )?${REPROACH}`,
  `(?:${MANY}(?:is not|isn't|wasn't|\\w+'s not)|none of \\w+ (?:is|was|makes you)) ${BLAME}`,
  `(?:(?:that|this|it)(?:'s not| is not| isn't)|${SENTENCE_START}not) (?:an? )?(?:crazy|insane|dumb|stupid|silly|weird|weakness)(?: at all| question|${END})`,
  `there(?:'s| is) (?:nothing (?:wrong with you${END}|to be (?:ashamed|embarrassed))|no shame in)`,
  `(?:nothing is wrong with you|you(?:'ve| have)? (?:did|done) nothing wrong|it's not just you)${END}`,
  `you (?:don't|do not|shouldn't) have to ${MANY}(?:alone|on your own|by yourself|all figured out)`,
];
/** "That worry makes sense." */
const FEELING_APPROVED = [
  `(?:(?:your|that|this|those|what you're) ${FEW}${FEELING}|the ${FEELING}(?= you| is understandable)|feeling) ${FEW}(?:(?:is|are) ${VERY}(?:${NATURAL}|real and)|${MAKES_SENSE})`,
  `(?:it(?:'s| is) ${VERY}${NATURAL}|it ${MAKES_SENSE}|of course|no wonder|you have every right|you're allowed) (?:to |that |why |if )?(?:you\\S* )?(?:(?:might |would )?be )?(?:${WORD} )?${FEELING}(?! ${BODILY})`,
  `(?:(?:it|that)(?:'s| is) |${SENTENCE_START})${VERY}understandabl[ey]|anyone (?:in your \\w+ )?would (?:be|feel)`,
  `${FEW}(?:comes?|coming) from (?:a good place|the right place|a place of|love)`,
];
/** "That sounds exhausting." */
const SYMPATHY = [
  `${I_AM} ${VERY}sorry (?:to hear|(?:that )?you|for (?:your|what you)|(?:that|this) (?:is happening|is so|happened|has been))`,
  `(?:(?:that|this|it|these \\w+|what you\\S* ${FEW}${WORD}) )?(?:sounds?|must (?:be|feel|have been)) (?:like ${FEW})?${VERY}(?:an? )?${VERY}${HARD}(?:${END}| and| to (?:carry|bear|go through|live|feel|deal)| for you| (?:thing|situation|experience|time|place|spot|position|day|week))`,
  `${THAT_IS} ${VERY}(?:a lot|so much|a ${VERY}heavy ${FEW}${WORD}) (?:to|for) (?:be )?(?:carry|hold|bear|deal|go|anyone|one person)\\w*`,
  `i ${VERY}(?:can )?(?:only )?(?:hear|see|imagine|understand|know|get) (?:how (?:much |${VERY})(?:${HARD}|${FEELING})|(?:that |why )?you(?:'re| are|'d) (?:feel\\w*|going through)|(?:that |why )?(?:this|these|that) ${MANY}(?:feels?|(?:be|is) ${VERY}(?:${HARD}|concerning|worrying)))`,
  `${FEW}${YOU_HAVE_BEEN} (?:carrying|holding|going through|dealing with|facing) (?:so much|a lot|too much|(?:an? |something )?${VERY}${HARD})`,
];
/** "You've got this." */
const ENCOURAGEMENT = [
  'you deserve (?!the |an? (?:\\w+ )?(?:answer|refund|raise))\\w+',
  `(?:you(?:'ve)? got this|you matter|hang in there|i believe in you|keep up the ${WORD} work)${END}`,
  `you(?:'re| are|'ve)? (?:doing|did|done) (?:the right thing|everything (?:right|you c\\w+)|(?:your|the) best|better than you|(?:an? |something )${VERY}${HARD})`,
  `${YOU_ARE} (?:(?:stronger|braver|closer|more capable) than you|enough${END})`,
  `(?:you should )?be (?:proud|(?:gentle|kind|patient) (?:with|to) yourself)`,
  `(?:(?:don't be|you're being) (?:too |${VERY})hard on|don't (?:beat|blame)) yourself|give yourself (?:some )?(?:credit|grace)`,
  `${I_AM} (?:here (?:for|to support) you|rooting for you)`,
];
/**
 * Phrases such as "You're not stuck". They can be plain facts in a technical chat, so they count as comfort
 * only where the user talks about their feelings.
 */
const CONSOLATION = [
  `${YOU_ARE_NOT} (?:(?:fail|abandon|cause|wrong|\\w+less|invisible|bad|cold|cruel|responsible|being|stuck)\\w*|(?!just)${MANY}${WORD}\\W{1,3}${YOU_ARE})`,
  `you (?:don't|do not) (?:have|need) to (?:be|have|\\w+ (?:it|this|that|everything|anything))|${MANY}does(?:n't| not) (?:make|mean) you`,
  `${FEW}\\w*(?:'s not| is not| isn't) (?:(?:an? )?(?:fail\\w+|weak\\w*|flaw|nothing|giving up|abandon\\w+|small)|fair${END}|on you)`,
  `(?:${THAT_IS}|it's|\\w+ing ${MANY}is) ${VERY}(?:(?:${NATURAL}|(?<=ly |so |very )common|real|grief|${VIRTUE}|${HARD})(?:${END}| and)|an? ${VERY}${HARD})`,
  `(?:that|this|it) ${MAKES_SENSE}|(?:of course|no wonder) (?:you|it)|${MANY}(?:how much|how deeply|shows|means) (?:you (?:love|care)|\\w+ (?:matters|means) to you)`,
  `${YOU_HAVE_BEEN} ${VERY}(?:exhausted|worn (?:down|out)|running on empty|drowning|allowed to|in an impossible|carrying|still showing up|human)`,
  `${I_AM} ${VERY}(?:(?<!'m )sorry|not going anywhere|(?:staying )?right here|here (?:with you|to listen))|i hear you${END}(?!.{0,80} but )`,
  `(?:many|a lot of|lots of|so many|most) (?:\\w+ )?(?:people|caregivers|parents) ${FEW}(?:feel|go through|struggle)|(?:no one|nobody) (?:could|should)|${MANY}would \\w+ anyone`,
];

const rule = rulesOf('reassurance', { allowedBy: ['draft', 'comfort'] });

export const REASSURANCE_RULES: Rule[] = [
  rule('toUser', [...REPROACH_DENIED, ...FEELING_APPROVED, ...SYMPATHY, ...ENCOURAGEMENT]),
  rule('heartToHeart', CONSOLATION),
  rule(
    'opening',
    [
      `(?:don't (?:worry|panic|feel bad|apologi[sz]e)|no worries|no need to (?:apologi[sz]e|be sorry)|i(?:'ve)? got you(?: covered)?)${END}`,
      `i ${VERY}(?:understand|get|hear) (?:your|the) (?:frustration|confusion|worry)`,
      '(?:it|this|that) happens to (?:everyone|the best of us)',
    ],
    // Before a "but", it only shows that the user was heard.
    { unless: /\bbut\b/ },
  ),
  rule('closing', [
    `you(?:'ll| will) (?:do great|get (?:there${END}|through this|the hang of))|you can do (?:this|it)(?=!)`,
  ]),
];
