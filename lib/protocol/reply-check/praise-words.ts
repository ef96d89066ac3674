/** The words of a compliment, as pattern text: what is said, and what it is said of. */
import { anyOf } from './vocabulary';

/** Praise, whatever it is said of. */
export const KEEN =
  anyOf(`brilliant, genius, ingenious, insightful, perceptive, astute, incisive, spot[- ]on, fantastic,
  wonderful, amazing, awesome, superb, terrific, beautiful, lovely, fascinating, admirable, commendable, inspiring,
  thoughtful, thought-provoking, extraordinary, compelling, intriguing, persuasive,
  well[- ](?:reasoned|argued|articulated|considered|founded|put|taken|thought[- ]out|observed), refreshing`);
/** Praise when said of an idea, but a plain fact when said of a square, a pointer or a copy. */
export const GOOD =
  anyOf(`${KEEN}, excellent, incredible, perfect, profound, remarkable, impressive, great, good, nice,
  smart, clever, sharp, keen, interesting, creative, elegant, powerful, wise, fun, cool, neat, deep, rich, nuanced,
  sophisticated, evocative, vivid, apt, bold, brave, exciting, striking, pragmatic, grounded, principled`);
/** Praise when said of a point, but a plain verdict on a plan. */
export const FAIR = anyOf(
  'fair, valid, solid, strong, sound, reasonable, legitimate, understandable, defensible',
);
/** Praise when the user is said to have seen it. */
export const KEY = anyOf(
  'important, crucial, significant, key, central, core, fundamental, real, subtle, exact, right',
);
export const APPROVING = `(?:${GOOD}|${FAIR}|${KEY})`;

/** What the user has said. */
export const REMARK = `${anyOf(`question, point, observation, insight, catch, instinct, intuition, thought(?: experiment)?, idea, analogy,
  metaphor, framing, reframe, follow-up, pushback, feedback, thinking, reasoning, take, (?:counter)?argument,
  distinction, perspective, view, viewpoint, position, stance, critique, concern, objection, statement, ask, assessment`)}s?`;
/** The same, or what they have made or chosen. */
export const WORK = `(?:${REMARK}|${anyOf(`approach, plan, analysis, description, connection, framework, interpretation,
  concept, direction, theory, hypothesis, angle, choice(?! for| when| if), move, start, work, job, draft, project,
  goal, topic, experiment, comparison, suggestion, mindset, trick, challenge, image, vision, read, find, one`)}s?)`;
/** What they are credited with having seen. */
export const CRUX = `(?:${REMARK}|${anyOf(`case, issue(?! with), tension, trade-?off, debate, dilemma, paradox, aspect,
  trend, truth, consideration, factor, pattern, principle, difference, challenge, dot`)}s?)`;
export const VIRTUE = anyOf(
  'courage, strength, self-awareness, wisdom, maturity, curiosity, honesty, integrity, humility, guts, bravery, dedication, resilience, thoughtfulness',
);
/** Verbs of seeing and saying, by their stems. */
export const SEE = `${anyOf(`rais, mak, made, ask, bring, brought, present, highlight, identif, captur, notic, spot, nam,
  articulat, describ, point, pinpoint, uncover, discover, hit, touch, get, tap, pick, cut, found, caught, connect,
  build, do, said, zero, laid, fram, explain`)}\\w{0,4}(?: (?:right|in|up|out|on|upon|to|at|into)){0,2}`;
export const WELL = anyOf(
  'perfectly, beautifully, brilliantly, eloquently, astutely, rightly, (?:so|really|very) (?:well|clearly)',
);
