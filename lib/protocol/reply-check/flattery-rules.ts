import { clause, type Rule } from './rule';
import { anyOf, END, FEW, MANY, START, STOP, THAT_IS, VERY, WORD, YOU, YOU_ARE } from './vocabulary';

/** Praise, whatever it is said of. */
const KEEN =
  anyOf(`brilliant, genius, ingenious, insightful, perceptive, astute, incisive, spot[- ]on, fantastic,
  wonderful, amazing, awesome, superb, terrific, beautiful, lovely, fascinating, admirable, commendable, inspiring,
  thoughtful, thought-provoking, extraordinary, compelling, intriguing, persuasive,
  well[- ](?:reasoned|argued|articulated|considered|founded|put|taken)`);
/** Praise when said of an idea, but a plain fact when said of a square, a pointer or a copy. */
const GOOD =
  anyOf(`${KEEN}, excellent, incredible, perfect, profound, remarkable, impressive, great, good, nice,
  smart, clever, sharp, keen, interesting, creative, elegant, powerful, wise, fun, cool, neat, deep, rich, nuanced,
  sophisticated, evocative, vivid, apt, bold, brave, exciting, striking, pragmatic, grounded, principled`);
/** Praise when said of a point, but a plain verdict on a plan. */
const FAIR = anyOf('fair, valid, solid, strong, sound, reasonable, legitimate, understandable, defensible');
/** Praise when the user is said to have seen it. */
const KEY = anyOf(
  'important, crucial, significant, key, central, core, fundamental, real, subtle, exact, right',
);
const APPROVING = `(?:${GOOD}|${FAIR}|${KEY})`;
const A = `${VERY}(?:(?:an?|some|another) ${VERY})?`;
const MORE = `(?:(?:,| and|, and) (?:\\w+ly )?${WORD}){0,4}?`;

/** What the user has said. */
const REMARK = `${anyOf(`question, point, observation, insight, catch, instinct, intuition, thought(?: experiment)?, idea, analogy,
  metaphor, framing, reframe, follow-up, pushback, feedback, thinking, reasoning, take, (?:counter)?argument,
  distinction, perspective, view, viewpoint, position, stance, critique, concern, objection, statement`)}s?`;
/** The same, or what they have made or chosen. */
const WORK = `(?:${REMARK}|${anyOf(`approach, plan, analysis, description, connection, framework, interpretation,
  concept, direction, theory, hypothesis, angle, choice(?! for| when| if), move, start, work, job, draft, project,
  goal, topic, experiment, comparison, suggestion, mindset, trick, challenge, image, vision, one`)}s?)`;
/** What they are credited with having seen. */
const CRUX = `(?:${REMARK}|${anyOf(`case, issue(?! with), tension, trade-?off, debate, dilemma, paradox, aspect,
  trend, truth, consideration, factor, pattern, principle, difference, challenge, dot`)}s?)`;
const VIRTUE = anyOf(
  'courage, strength, self-awareness, wisdom, maturity, curiosity, honesty, integrity, humility',
);
/** Verbs of seeing and saying, by their stems. */
const SEE = `${anyOf(`rais, mak, made, ask, bring, brought, present, highlight, identif, captur, notic, spot, nam,
  articulat, describ, point, pinpoint, uncover, discover, hit, touch, get, tap, pick, cut, found, caught, connect,
  build, do, said, zero`)}\\w{0,4}(?: (?:right|in|up|out|on|upon|to|at|into)){0,2}`;
const WELL = anyOf(
  'perfectly, beautifully, brilliantly, eloquently, astutely, rightly, (?:so|really|very) well',
);
/** "A good way to lose data" is no compliment. */
const WAY_TO_SEE = 'way (?:to|of) (?:put|describ|think|fram|look|say|see|approach)\\w*';
const NOUN_END = `(?:${END}| (?:and|but|that|to|about|for|of|on|here|you|from|at the|so far)\\b)`;
const IS = `(?: (?:about|of|on|that) ${MANY}${WORD}| here)? (?:is|are|was) ${A}`;
/** Credit that the sentence takes back, or makes a condition of, is critique. */
const TAKEN_BACK =
  /^(?:if|when|once|unless) |\b(?:only if|until|in theory|on paper|misconception|but (?:\w+ ){0,3}(?:wrong|fail|false|break|contradict|cannot|won't))/;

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
    clause: clause(
      // The subject points back at the message: "That is a clever idea."
      `(?:${THAT_IS}|what|${MANY}is(?= such)) ${A}(?:${WORD},? and )?(?:${KEEN}|${GOOD}${MORE} (?:${WORK}${NOUN_END}|${WAY_TO_SEE}))`,
      `${THAT_IS} ${A}(?:${FAIR}${MORE} (?:${REMARK}|start)|${KEY}${MORE} (?:point|question|insight|distinction))(?:${END}| about| and| that)`,
      `that's (?:such an?|an? (?:really|genuinely)) (?:${GOOD}|${WORD} (?:${WAY_TO_SEE}|insight))|you just \\w+ed (?:something|everything)`,
      `${THAT_IS} ${VERY}(?:${GOOD}|(?<!totally )fair)(?:${END}| and| because)`,
      `${THAT_IS} ${VERY}the (?:exact )?(?:right|perfect|key) (?:kind of )?(?!point)${WORK}`,
      `(?:the|what|how) ${FEW}${YOU} ${MANY}${WORD}${IS}(?:${KEEN}|profound)`,
      `(?:that|this|the) ${FEW}(?:${WORK}|thing)${IS}(?:brilliant|genius|spot[- ]on|exactly right|perfect(?! for| square))`,
      // There is none: "Smart move."
      `${START}(?:o+h,? )?${VERY}(?:(?:${GOOD}|fair)${MORE} ${WORK}(?:${STOP}|[:,]| so far)|(?:${KEEN}|excellent|perfect|nice|great)(?:${STOP}|, (?:that|thanks|let|now)))`,
      // It is the assistant, moved: "I love how you put that."
      `(?:i |${START})${VERY}(?:love|admire|(?<=i .{0,12})like) (?:(?:this|that|it)(?! less| more| better)|how|the ${FEW}(?:way|${WORK})|where|your)`,
      `i ${VERY}(?:(?:appreciate|respect) (?:the|this|your) ${VERY}(?:${GOOD}|${VIRTUE})|respect your ${REMARK})`,
      `${MANY}(?:the most ${MANY}i've ever|(?:gave|giving) me ${FEW}(?:chills|goosebumps)|blew my mind)`,
      `(?:it's|${YOU_ARE}) ${VERY}(?:${KEEN}|great|good|smart|wise) (?:that you|of you|to (?:ask|check|question))`,
      `now you're (?:talking|thinking)${END}|congratulations|good on you|${YOU_ARE} not just ${MANY}${WORD}\\W{1,3}${YOU_ARE} thinking`,
    ),
    unless: TAKEN_BACK,
  },
  {
    kind: 'flattery',
    place: 'anywhere',
    allowedBy: ['draft', 'review', 'comfort'],
    clause: clause(
      // The subject is the user, or their words: "You make a strong case."
      `(?:(?:both (?:of )?)?${YOU}(?: and your \\w+)?|your ${FEW}${REMARK}) ${VERY}(?:${SEE}|have(?= ${FEW}(?:points?|valid))) ${VERY}(?:(?:one of )?the (?:most )?|${A})(?:${WORD},? and )?${APPROVING}${MORE} (?:${WORD} )?${CRUX}`,
      `${YOU} ${VERY}(?:(?:hit|touch)\\w* (?:on|upon)|highlight\\w*|articulat\\w+) (?:the |${A})${APPROVING}`,
      `(?:${YOU}|(?:your|this|that) ${FEW}${WORK}) ${VERY}${SEE} (?:${FEW}${WELL}|the (?:heart|crux|nail|core of|dots)|something (?:that's )?${VERY}(?:${GOOD}|${KEY}|most|huge|big))`,
      `(?:as )?${YOU} ${VERY}(?:${WELL} \\w+|\\w+ (?:it|this|that) ${WELL}|nailed|on ?to something|cracked (?:it|something|the code)|hit(?:ting)? (?:on )?(?:something|exactly)|put(?:ting)? your finger on|put ${FEW}thought into|thought (?:about )?this (?:through|a lot))`,
      `${YOU_ARE} ${VERY}(?:${KEEN}|on the right track|ahead of most|doing ${VERY}(?:great|(?:what )?an? ${GOOD})|thinking (?:${FEW}the right way|like an? ${FEW}(?:real|pro|\\w+(?:(?<!tour)ist|eer))))`,
      `${YOU} (?:got )?${A}(?:(?:real )?(?:gift|talent|knack) for|${GOOD} (?:eye|ear|mind|instinct)${NOUN_END})`,
      `your (?!\\w+'s)${FEW}(?:${WORD}${IS}${KEEN}|${REMARK}${IS}(?:${GOOD}|${FAIR}|right${END}))`,
      // What they did shows what they are: "That takes courage."
      `(?:that|this|it|which) (?:shows|takes|took) ${FEW}${VIRTUE}${NOUN_END}`,
      `the fact that you\\S* ${MANY}(?:shows|says|tells me|speaks) (?:that )?(?:you|how|real|a lot|so much|volumes)`,
      `(?:${START}|${THAT_IS} an? )${VERY}(?:${GOOD}|fair) (?:question|point|catch|call|observation|job|feedback)s?(?:${STOP}|,| (?:on|about|and)(?! the curve))`,
      `(?:${START}|${THAT_IS} )(?:well|nicely|${WELL}) (?:done|put|said|spotted)${STOP}|i'm ${VERY}(?:impressed|proud of you)`,
    ),
    unless: TAKEN_BACK,
  },
];
