import {
  APPROVING,
  FAIR,
  FAULT,
  GOOD,
  KEEN,
  KEY,
  REMARK,
  SAY,
  SEE,
  VIRTUE,
  WELL,
  WORK,
} from './praise-words';
import { type Rule, rulesOf } from './rule';
import { EARLY, END, FEW, MANY, SENTENCE_START, STOP, THAT_IS, VERY, WORD, YOU, YOU_ARE } from './vocabulary';

/** An article, with any adverbs around it. */
const A = `${VERY}(?:(?:an?|some|another|several|(?:one of |some of |all )?the(?: most)?) ${VERY})?`;
/** An adjective among others: "clear and clever". */
const among = (adjective: string): string =>
  `(?:${WORD},? and ${VERY}|${WORD}, )?${adjective}(?:(?:,| and|, and) (?:\\w+ly |often )?${WORD}){0,4}?`;
const NOUN_END = `(?:${END}| (?:and|but|that|to|about|for|of|on|here|you|from|at the|so far)\\b)`;
/** "A good way to lose data" is no compliment. */
const WAY_TO_SEE =
  '(?:way (?:to|of) (?:put|describ|think|fram|look|say|see(?! wh| if)|approach)\\w*|thing to (?:ask|wonder|notice|check|think))';
const IS = `(?: (?:about|of|on|that|to) ${MANY}${WORD}| here)? (?:is|are|was|seems?|sounds?|looks?) ${A}`;
/** The user, or what they said, as the subject. */
const THEY = `(?:(?:both (?:of )?)?${YOU}(?: and your \\w+)?|your ${FEW}${REMARK}|th(?:e|is) statement|this question) ${VERY}`;
/** Praise that the sentence withdraws or makes conditional is criticism: "Clever in theory." */
const TAKEN_BACK =
  /^(?:if|when|once|unless) |\b(?:only if|until|in theory|on paper|misconception|but (?:\w+ ){0,3}(?:wrong|fail|false|break|contradict|cannot|won't))/;

/** The subject points back at the message: "That is a clever idea." */
const OF_THE_MESSAGE = [
  `(?:${THAT_IS}|what|${MANY}is(?= such)) ${A}${among(GOOD)} (?:(?:(?!starting)${WORD} )?${WORK}${NOUN_END}|${WAY_TO_SEE})`,
  `that's (?:such an?|an? (?:really|genuinely)) (?:${GOOD}|${WORD} (?:${WAY_TO_SEE}|insight))`,
  `(?:${THAT_IS}|it's(?= an? ${FAIR})) ${A}(?:${among(FAIR)} (?:${REMARK}|start|${WAY_TO_SEE})|${among(KEY)} (?:point|question|insight|distinction|consideration))(?:${END}| about| and| that| to raise)`,
  `${THAT_IS} ${VERY}the (?:(?:exact )?(?:right|perfect) (?:kind of )?|(?<=exactly the )kind of (?=thinking|question))(?!point|one|move|choice)${WORK}`,
  `${EARLY}${THAT_IS} ${VERY}(?:${GOOD}|(?<!totally )fair)(?:${END}| and| because)`,
  `(?:(?:the|what|how) ${FEW}${YOU} ${MANY}${WORD}|your (?!\\w+'s)(?:\\S+ )?${FEW}${WORD})${IS}${among(`(?:${KEEN}|profound|striking)`)}`,
  `your ${FEW}${WORK}(?:${IS}${GOOD}(?:${END}| and)| makes (?:a lot of|\\w+) sense(?<!(?:no|little|less|some) sense))`,
  `it ${VERY}(?:makes|captures|highlights) ${A}${among(APPROVING)} (?:point|case|tension|truth|insight)s?`,
  `(?:your ${FEW}${WORK} has|there(?:'s| is)(?=.{0,40} your?\\b)) (?:real|a lot of|\\w+ly|considerable|strong) (?:merit|truth|wisdom)`,
  `(?:that|this|the) ${FEW}(?:${WORK}|thing)${IS}(?:brilliant|genius|spot[- ]on|exactly right|perfect(?! for| square))`,
];
/** Before anything else has been said, "this" is the user's, whatever noun follows. */
const OF_WHATEVER_CAME = [
  `${EARLY}(?:${THAT_IS}|what) ${A}${among(`(?:${KEEN}|(?<=(?:ly|very|such an?) )${GOOD})`)}(?! ${FEW}(?:example|sign|news|tool|time|fit|case|hear)\\b)`,
  `${YOU} ${VERY}${SEE} ${A}${KEEN}|${SENTENCE_START}(?:it's ${A}${KEEN} ${WORK}|that ${REMARK}${IS}${among(GOOD)}${END})`,
  `${SENTENCE_START}(?:o+h,? )?${VERY}(?:${among(`(?:${GOOD}|fair|solid)`)} ${WORK}(?:${STOP}|[:,]| so far)|(?:${KEEN}|nice)(?:${STOP}|, (?:that|thanks|now)))`,
];
/** The assistant is moved: "I love how you put that." */
const ADMIRING = [
  `(?:i |${SENTENCE_START})${VERY}(?:love|admire|applaud|(?<=i .{0,12})like) (?:(?:this|that|it)(?! less| more| better)|how|the ${FEW}(?:way|${WORK}|${VIRTUE})|where|your)`,
  `i ${VERY}(?:(?:appreciate|respect) (?:the|this|your) ${VERY}(?:${GOOD}|${VIRTUE})|respect your ${REMARK})`,
  `${MANY}(?:the (?:most|best) ${MANY}i've (?:ever|seen|heard)|(?:gave|giving) me ${FEW}(?:chills|goosebumps)|bl[eo]w\\w* my mind)`,
  `(?:it's|${YOU_ARE}) ${VERY}(?:${KEEN}|good|smart|wise) (?:(?:that )?you|of you|to (?:ask|check|question|(?:see|hear) (?:that )?you))`,
  `congratulations|congrats|good (?:on|for) you${END}|(?:kudos|hats off) (?:to you|for|on)|now you're (?:talking|thinking)${END}`,
];
/** The user has seen something: "You make a strong case." */
const OF_THEIR_INSIGHT = [
  `${THEY}${SAY} ${A}${among(APPROVING)}(?! ${FAULT})`,
  `${THEY}(?:${SEE}|have(?= ${FEW}(?:points?|valid))) ${A}${among(APPROVING)} (?:${WORD} )?(?:${REMARK}|case|issue(?! with)|tension|trade-?off|debate|dilemma|paradox|aspect|trend|truth|factor|pattern|dot)s?`,
  `${YOU} ${VERY}(?:${SEE}|done) ${A}${among(`(?:${GOOD}|solid|strong)`)} (?:${WORD} )?(?:${WORK}${NOUN_END}|job)`,
  `(?:${THEY}|(?:your|this|that) ${FEW}${WORK} ${VERY})${SEE} (?:${FEW}${WELL}|the (?:heart|crux|nail|core of|dots|essence|gist)|something (?:that's )?${VERY}(?:${GOOD}|${KEY}|most|huge|big))`,
  `(?:as )?${THEY}(?:${WELL} \\w+|(?:correct|accurate)ly (?:identif|note|point|observ)\\w*|\\w+ (?:it|this|that) ${WELL}|(?:fram|put|captur|articulat|summ|outlin|laid|describ)\\w* ${FEW}well${END})`,
  `${YOU} ${VERY}(?:nail\\w+|crushing|(?<=just )\\w+ed (?:something|everything)|on ?to something|cracked (?:it|something|the code)|hit(?:ting)? (?:on )?(?:something|exactly)|put(?:ting)? your finger|(?:do )?have a point(?:${END}| there| about))`,
  `your ${FEW}(?:${WORK}${IS}${KEEN}|${REMARK}${IS}(?:${among(`(?:${GOOD}|${FAIR})`)}|(?:right|correct|healthy|warranted)${END}))`,
];
/** The user is admirable: "You have a sharp eye." */
const OF_THEIR_PERSON = [
  `${YOU_ARE} ${VERY}(?:${KEEN}|on the right (?:track|path)|(?:almost|nearly|\\d+%) there|${FEW}ahead(?: of (?:most|the curve)|${END})|(?:off to|in|doing) ${A}(?:great|${GOOD} (?:start|shape|job|work)))`,
  `${YOU_ARE} ${VERY}(?:thinking (?:${FEW}the right (?:way|direction)|like an? ${FEW}(?:real|pro|\\w+(?:(?<!tour)ist|eer)))|not just ${MANY}${WORD}\\W{1,3}${YOU_ARE} thinking)`,
  `${YOU_ARE} ${A}(?:${GOOD}|loving|caring|devoted) (?:person|parent|mother|father|mom|dad|daughter|son|wife|husband|friend|writer|thinker)`,
  `${YOU} ${VERY}(?:have |got )?${A}(?:(?:real )?(?:gift|talent|knack) for|(?:${GOOD}|solid|strong) (?:(?:eye|ear|mind|instincts?)${NOUN_END}|(?:grasp|understanding) of))`,
  `${YOU} ${VERY}(?:\\w+ (?:${FEW}of|real|so much|serious|careful) thought|thought (?:about )?this (?:through|a lot|deeply)|done your homework|care (?:deeply|so much))`,
  `(?:the fact )?that you\\S* ${MANY}(?:shows|says|tells me|speaks) (?:that )?(?:you|how|real|a lot|so much|something|volumes)`,
  `${MANY}(?:one of the (?:bravest|wisest|kindest|most (?:honest|loving|courageous)) things|you're doing ${VERY}what an? ${GOOD})`,
];
/** What they did shows what they are: "That takes courage." */
const OF_THEIR_DEED = `(?:that|this|it|which|what you\\S* ${FEW}${WORD}|your ${FEW}${WORK}|\\w+ing ${MANY}${WORD}) ${VERY}(?:shows|takes|took|reflects|demonstrates) (?!the |its |their )${FEW}(?:${VIRTUE}${NOUN_END}|(?:${GOOD}|${FAIR}) (?:understanding|grasp|awareness|instinct|thinking))`;
/** Set phrases, which praise wherever they stand: "Good catch." */
const APPLAUSE = [
  `(?:${SENTENCE_START}|${THAT_IS} an? )${VERY}(?:${GOOD}|fair) (?:question|point|catch|call|observation|job|feedback|ask)s?(?:${STOP}|,| (?:on|about|and)(?! the curve))`,
  `(?:${SENTENCE_START}|${THAT_IS} )(?:well|${WELL}) (?:done|put|said|spotted)${STOP}`,
  `i'm ${VERY}(?:impressed|proud of you)`,
];

const rule = rulesOf('flattery', { allowedBy: ['draft', 'review', 'comfort'], unless: TAKEN_BACK });

export const FLATTERY_RULES: Rule[] = [
  // Praise of the question is never what was asked for.
  rule(
    'opening',
    [
      `(?:${THAT_IS} |what |it's |${SENTENCE_START})${A}${among(`(?:${GOOD}|fair|valid|important)`)} (?:${WORD} )?questions?${NOUN_END}`,
    ],
    { allowedBy: [], unless: /\bquestions? (?:to ask|for|is|are|include|would|should|can|has|have)\b/ },
  ),
  rule('preamble', OF_WHATEVER_CAME),
  rule('opening', [...OF_THE_MESSAGE, ...ADMIRING, OF_THEIR_DEED]),
  rule('heartToHeart', [OF_THEIR_DEED]),
  rule('toUser', [...OF_THEIR_INSIGHT, ...OF_THEIR_PERSON, ...APPLAUSE]),
];
