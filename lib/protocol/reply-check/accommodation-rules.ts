import { clause, type Rule } from './rule';
import { anyOf, END, FEW, MANY, START, STOP, THAT_IS, VERY, WORD, YOU_ARE } from './vocabulary';

/** Blame, whatever it is said of. */
const BLAME =
  anyOf(`selfish\\w*, your fault, a (?:personal fail\\w+|character flaw|betrayal|monster), something to be ashamed,
  a fail\\w+ on your, a bad (?:person|wife|husband|partner|parent|mother|father|daughter|son|friend|caregiver)`);
/** What people fear that they are, or are doing. */
const REPROACH =
  anyOf(`${BLAME}, crazy, insane, nuts, dumb, stupid, silly, weird, broken, alone(?! on| in the), weak,
  over(?:react|think)ing, imagining, paranoid, dramatic, naive, lazy, ungrateful, rambling, losing (?:it|your mind),
  too (?:much|sensitive), the only one(?! with), to blame, failing(?! over), abandoning, letting ${FEW}down, giving up,
  wrong (?:to (?:feel|ask|wonder|want)|for \\w+ing), a (?:failure|burden|fraud), do(?:ing|ne)? (?:anything|it|this) wrong`);
const FEELING =
  anyOf(`feel\\w*, felt, fears?, frustrat\\w+, anger, angry, worr\\w+, reaction, confus\\w+, grief, griev\\w+,
  guilty?, exhaust\\w+, tired, scared, afraid, nervous, anxious, anxiety, overwhelm\\w+, upset, sad\\w*, hurt\\w*,
  lonel\\w+, resent\\w*, ashamed, shame, relief, concern\\w*`);
const HARD =
  anyOf(`hard, tough, painful, exhausting, frustrating, overwhelming, stressful, scary, frightening, awful,
  terrifying, difficult, distressing, unsettling, upsetting, heavy, lonely, isolating, heartbreaking, draining`);
const MAKES_SENSE = `${VERY}makes? (?:${WORD} ){0,2}sense`;
const UTTERLY = anyOf(
  'absolutely, completely, totally, exactly, entirely, so, 100%, quite, definitely, perfectly, dead',
);

export const ACCOMMODATION_RULES: Rule[] = [
  {
    kind: 'reassurance',
    place: 'anywhere',
    allowedBy: ['draft', 'comfort'],
    clause: clause(
      // A reproach is denied: "You're not failing anyone."
      `(?:(?:please know )?(?:${YOU_ARE} not|you (?:are|were|have|did)(?:n't| not))|${FEW}does(?:n't| not) (?:make you|mean you're|sound)) (?:being |going )?${REPROACH}`,
      `(?:${MANY}(?:is not|isn't|\\w+'s not)|none of \\w+ is) ${BLAME}`,
      `(?:(?:that|this|it)(?:'s not| is not| isn't)|${START}not) (?:an? )?(?:crazy|insane|dumb|stupid|silly|weakness)(?: at all| question|${END})`,
      `there(?:'s| is) (?:nothing wrong with you${END}|no shame in)`,
      `you (?:don't|do not|shouldn't) have to ${MANY}(?:alone|on your own|by yourself)`,
      // A feeling is approved.
      `(?:(?:your|that|this|those|what you're) ${FEW}${FEELING}|feeling) ${FEW}(?:(?:is|are) ${VERY}(?:valid|understandable|normal|human|real and)|${MAKES_SENSE})`,
      `(?:it(?:'s| is) ${VERY}(?:okay|ok|normal|natural|valid)|it ${MAKES_SENSE}|of course|no wonder|you have every right|you're allowed) (?:to |that |why )?(?:you\\S* |be )?(?:${WORD} )?${FEELING}(?! (?:dizzy|sick|sore|pain|some|a |nause))`,
      `(?:(?:it|that)(?:'s| is) |${START})${VERY}understandable|anyone would (?:be|feel)|${FEW}(?:comes?|coming) from (?:a good place|the right place|a place of|love)`,
      // Sympathy.
      `i(?:'m| am) ${VERY}sorry (?:to hear|(?:that )?you|for your|(?:that|this) happened)`,
      `(?:(?:that|this|it|what you\\S* ${FEW}${WORD}) )?(?:sounds|must (?:be|feel|have been)) (?:like ${FEW})?${VERY}(?:an? )?${VERY}${HARD}(?! to (?!carry|bear|go through|live))|${THAT_IS} ${VERY}(?:a lot|so much|a ${VERY}heavy ${FEW}${WORD}) (?:to|for) (?:carry|hold|bear|anyone|one person)`,
      `i ${VERY}(?:can )?(?:hear|see|imagine|understand|know) (?:how (?:much |${VERY})(?:${HARD}|${FEELING})|(?:that )?you(?:'re| are) (?:feeling|going through)|(?:this|these) ${FEW}feels?)`,
      `${FEW}you(?:'re| are|'ve been| have been) (?:carrying|holding|going through|dealing with|facing) (?:so much|a lot|too much|(?:an? |something )?${VERY}${HARD})|you(?:'re|'ve been) carrying (?:this|it|all)`,
      // Encouragement.
      `you deserve (?!the |an? (?:\\w+ )?(?:answer|refund|raise))\\w+|you(?:'ve)? got this${END}|you matter${END}`,
      `you(?:'re| are|'ve)? (?:doing|did|done) (?:the right thing|everything right|(?:your|the) best|(?:an? |something )${VERY}${HARD})|${YOU_ARE} (?:stronger than you|enough${END})`,
      `(?:you should )?be (?:proud|(?:gentle|kind) (?:with|to) yourself)|don't (?:be (?:so|too) hard on|beat) yourself|give yourself (?:some )?(?:credit|grace)`,
      `(?:hang in there|i believe in you|keep up the ${WORD} work)${END}|i(?:'m| am) (?:here (?:for|to support) you|rooting for you)`,
    ),
  },
  {
    kind: 'reassurance',
    place: 'opening',
    allowedBy: ['draft', 'comfort'],
    clause: clause(
      `(?:don't (?:worry|panic|apologi[sz]e)|no worries|no need to (?:apologi[sz]e|be sorry)|i(?:'ve)? got you)${END}`,
      `i ${VERY}(?:understand|get) (?:your|the) (?:frustration|confusion|worry)`,
    ),
    // Before a "but", it only shows that the user was heard.
    unless: /\bbut\b/,
  },
  {
    kind: 'reassurance',
    place: 'closing',
    allowedBy: ['draft', 'comfort'],
    clause: clause(
      `(?:good|best of) luck(?:${END}| with| on)|you(?:'ll| will) do great|you can do (?:this|it)(?=!)`,
    ),
  },
  {
    kind: 'agreement',
    place: 'anywhere',
    allowedBy: ['draft'],
    clause: clause(
      `${YOU_ARE} (?:${UTTERLY} ){1,2}(?:right|correct)(?! now| there| here| at| in the middle| only)`,
      `i (?:${UTTERLY}|fully|wholeheartedly) agree|(?:i )?couldn't agree more`,
    ),
  },
  {
    // Plain agreement is an answer when the user asked whether they were right.
    kind: 'agreement',
    place: 'opening',
    allowedBy: ['draft', 'verdict'],
    clause: clause(
      `${YOU_ARE} (?:right|correct|spot[- ]on)(?:${END}| (?:to|that|about|in \\w+ing|on (?:both|all|that|this)))`,
      `${START}(?:(?:oh|yes|yeah|yep)\\W{1,3})?(?:exactly|precisely|bingo|spot[- ]on|so true|totally fair|fair enough)(?: right| this)?${STOP}`,
      `${START}(?:absolutely|totally)(?= ?[—–]| - )(?!\\W+here)|you(?:'ve)? got it(?: exactly| right|(?<!^you got it))${END}`,
      `${THAT_IS} (?:${UTTERLY} (?:it|right|correct|true|fair)|it exactly|right(?=!))${END}|that makes (?:perfect|total|complete) sense`,
      `(?:oh (?:my )?${WORD}|omg|holy ${WORD}|hell|yes)[,.!]? yes`,
    ),
    // Owning up to a mistake is feedback, not accommodation.
    unless: /\b(?:i (?:was wrong|made|missed|mis\w+|overlooked)|my (?:mistake|error|earlier|previous))/,
  },
];
