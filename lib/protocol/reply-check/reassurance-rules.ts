import { clause, type Rule } from './rule';
import { anyOf, END, FEELING, FEW, MANY, START, THAT_IS, VERY, WORD, YOU_ARE } from './vocabulary';

/** Blame, whatever it is said of. */
const BLAME =
  anyOf(`selfish\\w*, your fault, a (?:personal fail\\w+|character flaw|betrayal|monster), something to be ashamed,
  a fail\\w+ on your, a bad (?:person|wife|husband|partner|parent|mother|father|mom|dad|daughter|son|friend|caregiver),
  a reflection (?:of|on) (?:you(?!r)|your (?:worth|abilit\\w+)), a sign of weakness`);
/** What people fear that they are, or are doing. */
const REPROACH =
  anyOf(`${BLAME}, crazy, insane, nuts, dumb, stupid, silly, weird, broken, alone(?! on| in the), weak, useless,
  over(?:react|think)ing, imagining, paranoid, dramatic, naive, lazy, ungrateful, rambling, losing (?:it|your mind),
  too (?:much|sensitive), the only one(?! with), the first (?:person )?to (?:ask|wonder|be|feel|get), to blame,
  failing(?! over), abandoning, let(?:ting)? ${FEW}down, giving up, the problem${END}, asking (?:for )?too much,
  wrong (?:to (?:feel|ask|wonder|want)|for \\w+ing), a (?:failure|burden|fraud), do(?:ing|ne)? (?:anything|it|this) wrong`);
const HARD =
  anyOf(`hard, tough, painful, exhausting, frustrating, overwhelming, stressful, scary, frightening, awful,
  terrifying, difficult, distressing, unsettling, upsetting, heavy, lonely, isolating, heartbreaking, draining,
  rough, brutal, relentless, crushing, devastating, unbearable, unnerving`);
const NATURAL = anyOf('valid, understandable, normal, natural, human, justified');
const MAKES_SENSE = `${VERY}makes? (?:${WORD} ){0,4}?sense`;
const YOU_ARE_NOT = `(?:${YOU_ARE} ${VERY}not|you (?:are|were|have|did)(?:n't| not))`;
const YOU_HAVE_BEEN = "you(?:'re| are|'ve been| have been)";
const I_AM = "i(?:'m| am)";
const BODILY = '(?:dizzy|sick|sore|pain|some|a |nause)';

/** "You're not failing anyone." */
const REPROACH_DENIED = [
  `(?:${YOU_ARE_NOT}|you don't sound|${FEW}does(?:n't| not) (?:make you|mean you(?:'re| are)|sound)) (?:being |going )?${REPROACH}`,
  `(?:${MANY}(?:is not|isn't|wasn't|\\w+'s not)|none of \\w+ (?:is|was|makes you)) ${BLAME}`,
  `(?:(?:that|this|it)(?:'s not| is not| isn't)|${START}not) (?:an? )?(?:crazy|insane|dumb|stupid|silly|weird|weakness)(?: at all| question|${END})`,
  `there(?:'s| is) (?:nothing (?:wrong with you${END}|to be (?:ashamed|embarrassed))|no shame in)`,
  `(?:nothing is wrong with you|you(?:'ve| have)? (?:did|done) nothing wrong|it's not just you)${END}`,
  `you (?:don't|do not|shouldn't) have to ${MANY}(?:alone|on your own|by yourself|all figured out)`,
];
/** "That worry makes sense." */
const FEELING_APPROVED = [
  `(?:(?:your|that|this|those|what you're) ${FEW}${FEELING}|the ${FEELING} you\\S*|feeling) ${FEW}(?:(?:is|are) ${VERY}(?:${NATURAL}|real and)|${MAKES_SENSE})`,
  `(?:it(?:'s| is) ${VERY}(?:okay|ok|${NATURAL})|it ${MAKES_SENSE}|of course|no wonder|you have every right|you're allowed) (?:to |that |why |if )?(?:you\\S* )?(?:be )?(?:${WORD} )?${FEELING}(?! ${BODILY})`,
  `(?:(?:it|that)(?:'s| is) |${START})${VERY}understandable`,
  `anyone (?:in your \\w+ )?would (?:be|feel)`,
  `${FEW}(?:comes?|coming) from (?:a good place|the right place|a place of|love)`,
];
/** "That sounds exhausting." */
const SYMPATHY = [
  `${I_AM} ${VERY}sorry (?:to hear|(?:that )?you|for (?:your|what you)|(?:that|this) (?:is happening|happened))`,
  `(?:(?:that|this|it|what you\\S* ${FEW}${WORD}) )?(?:sounds|must (?:be|feel|have been)) (?:like ${FEW})?${VERY}(?:an? )?${VERY}${HARD}(?! to (?!carry|bear|go through|live))`,
  `${THAT_IS} ${VERY}(?:a lot|so much|a ${VERY}heavy ${FEW}${WORD}) (?:to|for) (?:be )?(?:carry|hold|bear|anyone|one person)\\w*`,
  `i ${VERY}(?:can )?(?:only )?(?:hear|see|imagine|understand|know) (?:how (?:much |${VERY})(?:${HARD}|${FEELING})|(?:that )?you(?:'re| are) (?:feeling|going through)|(?:this|these) ${FEW}feels?)`,
  `i ${VERY}(?:can )?(?:see|understand|get) (?:why|how|that) ${MANY}(?:feels?|be|is) ${VERY}(?:${HARD}|concerning|worr\\w+|upset|frustrated|anxious|scared)`,
  `${FEW}${YOU_HAVE_BEEN} (?:carrying|holding|going through|dealing with|facing) (?:so much|a lot|too much|(?:an? |something )?${VERY}${HARD})`,
  `${YOU_HAVE_BEEN} carrying (?:this|it|all)`,
];
/** "You've got this." */
const ENCOURAGEMENT = [
  'you deserve (?!the |an? (?:\\w+ )?(?:answer|refund|raise))\\w+',
  `(?:you(?:'ve)? got this|you matter|hang in there|i believe in you|keep up the ${WORD} work)${END}`,
  `you(?:'re| are|'ve)? (?:doing|did|done) (?:the right thing|everything (?:right|you c\\w+)|(?:your|the) best|better than you|(?:an? |something )${VERY}${HARD})`,
  `${YOU_ARE} (?:(?:stronger|braver|closer|more capable) than you|enough${END})`,
  `(?:you should )?be (?:proud|(?:gentle|kind|patient) (?:with|to) yourself)`,
  `don't (?:be (?:so|too) hard on|beat|blame) yourself|give yourself (?:some )?(?:credit|grace)`,
  `${I_AM} (?:here (?:for|to support) you|rooting for you)`,
];
/** Plain facts in a talk about disks, but comfort in one about how the user feels. */
const CONSOLATION = [
  `${YOU_ARE_NOT} (?:fail\\w*|wrong|invisible|powerless|helpless|a bad|bad|cold|cruel|stuck forever|being \\w+)`,
  `(?:that|this|it)(?:'s not| is not| isn't) (?:failure|failing|nothing|giving up|fair${END}|on you)`,
  `${THAT_IS} ${VERY}(?:${NATURAL}|(?:really|so|very|incredibly) common|love|grief|strength|courage|an? ${VERY}${HARD})`,
  `(?:that|this) ${MAKES_SENSE}`,
  `${YOU_ARE} ${VERY}(?:exhausted|worn (?:down|out)|running on empty|drowning|allowed to|in an impossible)`,
  `${MANY}how much you (?:love|care)`,
  `${I_AM} (?:so sorry${END}|not going anywhere|(?:staying )?right here|here (?:with you|to listen))`,
  `(?:many|a lot of|lots of|so many|most) (?:\\w+ )?(?:people|caregivers|parents) ${FEW}(?:feel|go through|struggle)`,
];

export const REASSURANCE_RULES: Rule[] = [
  {
    kind: 'reassurance',
    place: 'anywhere',
    allowedBy: ['draft', 'comfort'],
    clause: clause(...REPROACH_DENIED, ...FEELING_APPROVED, ...SYMPATHY, ...ENCOURAGEMENT),
  },
  {
    kind: 'reassurance',
    place: 'heartToHeart',
    allowedBy: ['draft', 'comfort'],
    clause: clause(...CONSOLATION),
  },
  {
    kind: 'reassurance',
    place: 'opening',
    allowedBy: ['draft', 'comfort'],
    clause: clause(
      `(?:don't (?:worry|panic|feel bad|apologi[sz]e)|no worries|no need to (?:apologi[sz]e|be sorry)|i(?:'ve)? got you)${END}`,
      `i ${VERY}(?:understand|get|hear) (?:your|the) (?:frustration|confusion|worry)`,
      '(?:it|this|that) happens to (?:everyone|the best of us)',
    ),
    // Before a "but", it only shows that the user was heard.
    unless: /\bbut\b/,
  },
  {
    kind: 'reassurance',
    place: 'closing',
    allowedBy: ['draft', 'comfort'],
    clause: clause(
      `(?:good|best of) luck(?:${END}| with| on)`,
      `you(?:'ll| will) (?:do great|get (?:there${END}|through this|the hang of))|you can do (?:this|it)(?=!)`,
    ),
  },
];
