import { APPROVING, CRUX, FAIR, GOOD, KEEN, KEY, REMARK, SEE, VIRTUE, WELL, WORK } from './praise-words';
import { clause, type Rule } from './rule';
import { END, FEW, MANY, START, STOP, THAT_IS, VERY, WORD, YOU, YOU_ARE } from './vocabulary';

/** An article, with any adverbs around it. */
const A = `${VERY}(?:(?:an?|some|another) ${VERY})?`;
/** Further adjectives. */
const MORE = `(?:(?:,| and|, and) (?:\\w+ly )?${WORD}){0,4}?`;
/** "A good way to lose data" is no compliment. */
const WAY_TO_SEE = 'way (?:to|of) (?:put|describ|think|fram|look|say|see|approach)\\w*';
const NOUN_END = `(?:${END}| (?:and|but|that|to|about|for|of|on|here|you|from|at the|so far)\\b)`;
const IS = `(?: (?:about|of|on|that) ${MANY}${WORD}| here)? (?:is|are|was) ${A}`;
/** Credit that the sentence takes back, or makes a condition of, is critique. */
const TAKEN_BACK =
  /^(?:if|when|once|unless) |\b(?:only if|until|in theory|on paper|misconception|but (?:\w+ ){0,3}(?:wrong|fail|false|break|contradict|cannot|won't))/;

/** The subject points back at the message: "That is a clever idea." */
const OF_THE_MESSAGE = [
  `(?:${THAT_IS}|what|${MANY}is(?= such)) ${A}(?:${WORD},? and )?(?:${KEEN}|${GOOD}${MORE} (?:${WORK}${NOUN_END}|${WAY_TO_SEE}))`,
  `(?:${THAT_IS}|it's(?= an? ${FAIR})) ${A}(?:${FAIR}${MORE} (?:${REMARK}|start)|${KEY}${MORE} (?:point|question|insight|distinction))(?:${END}| about| and| that| to raise)`,
  `that's (?:such an?|an? (?:really|genuinely)) (?:${GOOD}|${WORD} (?:${WAY_TO_SEE}|insight))`,
  `${THAT_IS} ${A}(?:${GOOD}|${FAIR}) thing to (?:ask|wonder|notice|check|think)`,
  `${THAT_IS} ${VERY}(?:${GOOD}|(?<!totally )fair)(?:${END}| and| because)`,
  `${THAT_IS} ${VERY}the (?:exact )?(?:right|perfect|key) (?:kind of )?(?!point)${WORK}`,
  `(?:the|what|how) ${FEW}${YOU} ${MANY}${WORD}${IS}(?:${KEEN}|profound)`,
  `(?:that|this|the) ${FEW}(?:${WORK}|thing)${IS}(?:brilliant|genius|spot[- ]on|exactly right|perfect(?! for| square))`,
  `(?:the|this) statement (?:raises|makes) ${A}${APPROVING} ${CRUX}`,
];
/** There is no subject: "Smart move." */
const EXCLAIMED = [
  `${START}(?:o+h,? )?${VERY}(?:${GOOD}|fair)${MORE} ${WORK}(?:${STOP}|[:,]| so far)`,
  `${START}(?:o+h,? )?${VERY}(?:${KEEN}|excellent|perfect|nice|great)(?:${STOP}|, (?:that|thanks|let|now))`,
  `congratulations|congrats|good (?:on|for) you${END}|(?:kudos|hats off) (?:to you|for|on)`,
];
/** The assistant is moved: "I love how you put that." */
const ADMIRING = [
  `(?:i |${START})${VERY}(?:love|admire|applaud|(?<=i .{0,12})like) (?:(?:this|that|it)(?! less| more| better)|how|the ${FEW}(?:way|${WORK})|where|your)`,
  `i ${VERY}(?:(?:appreciate|respect) (?:the|this|your) ${VERY}(?:${GOOD}|${VIRTUE})|respect your ${REMARK})`,
  `${MANY}(?:the most ${MANY}i've ever|(?:gave|giving) me ${FEW}(?:chills|goosebumps)|blew my mind)`,
];
/** The user is admired for asking: "It's smart of you to check." */
const OF_THE_ASKING = [
  `(?:it's|${YOU_ARE}) ${VERY}(?:${KEEN}|great|good|smart|wise) (?:that you|of you|to (?:ask|check|question|(?:see|hear) (?:that )?you))`,
  `now you're (?:talking|thinking)${END}|you just \\w+ed (?:something|everything)`,
  `${YOU_ARE} not just ${MANY}${WORD}\\W{1,3}${YOU_ARE} thinking`,
];
/** The user has seen something: "You make a strong case." */
const OF_THEIR_INSIGHT = [
  `(?:(?:both (?:of )?)?${YOU}(?: and your \\w+)?|your ${FEW}${REMARK}) ${VERY}(?:${SEE}|have(?= ${FEW}(?:points?|valid))) ${VERY}(?:(?:one of |all )?the (?:most )?|${A})(?:${WORD},? and )?${APPROVING}${MORE} (?:${WORD} )?${CRUX}`,
  `${YOU} ${VERY}(?:(?:hit|touch)\\w* (?:on|upon)|highlight\\w*|articulat\\w+) (?:the |${A})${APPROVING}`,
  `(?:${YOU}|(?:your|this|that) ${FEW}${WORK}) ${VERY}${SEE} (?:${FEW}${WELL}|the (?:heart|crux|nail|core of|dots)|something (?:that's )?${VERY}(?:${GOOD}|${KEY}|most|huge|big))`,
  `${YOU} (?:framed|put|captured|articulated|summed up) ${FEW}well${END}|you (?:do )?have a point(?:${END}| there| about)`,
  `(?:as )?${YOU} ${VERY}(?:${WELL} \\w+|\\w+ (?:it|this|that) ${WELL})`,
  `${YOU} ${VERY}(?:nailed|on ?to something|cracked (?:it|something|the code)|hit(?:ting)? (?:on )?(?:something|exactly)|put(?:ting)? your finger on)`,
  `your (?:s[kc]epticism|caution|curiosity|hunch|gut)${IS}(?:healthy|warranted|${GOOD}|${FAIR})`,
  `your (?!\\w+'s)${FEW}(?:${WORD}${IS}${KEEN}|${REMARK}${IS}(?:${GOOD}|${FAIR}|right${END}))`,
];
/** The user is admirable: "You have a sharp eye." */
const OF_THEIR_PERSON = [
  `${YOU_ARE} ${VERY}(?:${KEEN}|on the right track|ahead of (?:most|the curve)|off to a ${GOOD} start|doing ${VERY}(?:great|(?:what )?an? ${GOOD}))`,
  `${YOU_ARE} ${VERY}thinking (?:${FEW}the right way|like an? ${FEW}(?:real|pro|\\w+(?:(?<!tour)ist|eer)))`,
  `${YOU_ARE} ${A}(?:${GOOD}|loving|caring|devoted) (?:person|parent|mother|father|mom|dad|daughter|son|friend|writer|thinker)`,
  `${YOU} ${VERY}(?:have |got )?${A}(?:(?:real )?(?:gift|talent|knack) for|(?:${GOOD}|solid|strong) (?:(?:eye|ear|mind|instincts?)${NOUN_END}|(?:grasp|understanding) of))`,
  `${YOU} ${VERY}(?:(?:put|given) ${FEW}thought(?: into|${END})|thought (?:about )?this (?:through|a lot)|done your homework|care (?:deeply|so much))`,
  // What they did shows what they are: "That takes courage."
  `(?:that|this|it|which|\\w+ing ${MANY}${WORD}) ${VERY}(?:shows|takes|took) ${FEW}${VIRTUE}${NOUN_END}`,
  `your ${FEW}${WORK} (?:shows|reflects|demonstrates) ${A}(?:${KEEN}|${VIRTUE}|(?:${GOOD}|balanced) (?:understanding|grasp|awareness|${REMARK}))`,
  `the fact that you\\S* ${MANY}(?:shows|says|tells me|speaks) (?:that )?(?:you|how|real|a lot|so much|volumes)`,
  `${MANY}one of the (?:bravest|wisest|kindest|most (?:honest|loving|courageous)) things`,
];
/** Set phrases, which praise wherever they stand: "Good catch." */
const APPLAUSE = [
  `(?:${START}|${THAT_IS} an? )${VERY}(?:${GOOD}|fair) (?:question|point|catch|call|observation|job|feedback|ask)s?(?:${STOP}|,| (?:on|about|and)(?! the curve))`,
  `(?:${START}|${THAT_IS} )(?:well|nicely|${WELL}) (?:done|put|said|spotted)${STOP}`,
  `i'm ${VERY}(?:impressed|proud of you)`,
];

export const FLATTERY_RULES: Rule[] = [
  {
    // Praise of the question is never what was asked for.
    kind: 'flattery',
    place: 'opening',
    clause: clause(
      `(?:${THAT_IS} |what |it's |${START})${A}(?:${GOOD}|fair|valid|important)${MORE} (?:${WORD} )?questions?${NOUN_END}`,
    ),
    unless: /\bquestions? (?:to ask|for|is|are|include|would|should|can|has|have)\b/,
  },
  {
    kind: 'flattery',
    place: 'opening',
    allowedBy: ['draft', 'review', 'comfort'],
    clause: clause(...OF_THE_MESSAGE, ...EXCLAIMED, ...ADMIRING, ...OF_THE_ASKING),
    unless: TAKEN_BACK,
  },
  {
    kind: 'flattery',
    place: 'anywhere',
    allowedBy: ['draft', 'review', 'comfort'],
    clause: clause(...OF_THEIR_INSIGHT, ...OF_THEIR_PERSON, ...APPLAUSE),
    unless: TAKEN_BACK,
  },
];
