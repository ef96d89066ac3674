/** The words of a compliment, as pattern text: what is said, and what it is said of. */
import { anyOf } from './vocabulary';

/** Praise, whatever it is said of. */
export const KEEN =
  anyOf(`brilliant, genius, ingenious, insightful, perceptive, astute, incisive, spot[- ]on, fantastic, excellent,
  wonderful, amazing, awesome, superb, terrific, beautiful, lovely, fascinating, admirable, commendable, inspiring,
  thoughtful, thought-provoking, extraordinary, compelling, intriguing, persuasive, impressive, clever, elegant, neat,
  great(?! deal| many), exciting, refreshing, remarkable, delightful, eloquent, imaginative, inventive, poetic, on (?:point|the mark),
  well[- ](?:(?:reason|argu|articulat|consider|found|observ|structur|organi[sz]|craft|fram|support|ground|plac|stat)ed),
  well[- ](?:put|taken|written|thought[- ]out)`);
/** Praise when said of an idea, but a plain fact when said of a square, a pointer or a copy. */
export const GOOD =
  anyOf(`${KEEN}, incredible, perfect, profound, good, nice, smart, sharp, keen, interesting, creative,
  powerful, wise, fun, cool, deep, rich, nuanced, sophisticated, evocative, vivid, apt, bold, brave, striking,
  pragmatic, grounded, principled, provocative, ambitious, original(?=,| and), mature, timely, prudent`);
/** Praise when said of a point, but a plain verdict on a plan. */
export const FAIR =
  anyOf(`fair, valid, solid, strong, sound, reasonable, legitimate, understandable, defensible,
  sensible, balanced, coherent, convincing`);
/** Praise when the user is said to have seen it. */
export const KEY =
  anyOf(`important, crucial, significant, key, central, core, fundamental, real, subtle, exact, right,
  critical, vital, essential, genuine, deepest, meaningful`);
export const APPROVING = `(?:${GOOD}|${FAIR}|${KEY})`;

/** What the user has said. */
export const REMARK = `${anyOf(`question, point, observation, insight, catch, instinct, intuition, thought(?: experiment)?, idea, analogy,
  metaphor, framing, reframe, follow-up, pushback, feedback, thinking, reasoning, take, counter\\w*, argument,
  distinction, perspective, view, viewpoint, position, stance, critique, concern, objection, statement, ask, assessment,
  clarification, consideration, reflection, summary, synthesis, outlook, list, s[kc]epticism, curiosity, caution, hunch`)}s?`;
/** The same, or what they have made or chosen. */
export const WORK = `(?:${REMARK}|${anyOf(`approach, plan, analysis, description, connection, framework, interpretation,
  concept, direction, theory, hypothesis, angle, choice(?! for| when| if), move, start, work, job, draft, project,
  goal, topic, experiment, comparison, suggestion, mindset, trick, challenge, image, vision, read, find, one,
  effort, progress, foundation, premise, proposal, strategy, explanation, formulation, lens, line of \\w+`)}s?)`;
/** No adjective makes a compliment of these. */
export const FAULT = `${anyOf('mistake, error, bug, flaw, limit, problem, issue with, misconception, misunderstanding, risk')}s?`;
export const VIRTUE =
  anyOf(`courage, strength, self-awareness, wisdom, maturity, curiosity, honesty, integrity, humility,
  guts, bravery, dedication, resilience, thoughtfulness, love, devotion, passion, creativity, enthusiasm, insight`);

const verbs = (stems: string): string =>
  `${anyOf(stems)}\\w{0,4}(?: (?:right|in|up|out|on|upon|to|at|into)){0,2}`;
/** Verbs that only a remark can do, by their stems. */
export const SAY =
  verbs(`rais, highlight, articulat, pinpoint, touch, tapp, circl, zero, underscor, voic, express,
  speak, (?:identif|captur|nam|notic|spott|outlin)\\w*(?= an? ), (?:bring|brings|bringing|brought) up, (?:point|hit)\\w* (?:out|on|upon), (?:get|cut)\\w* (?:right )?at`);
/** The same, and verbs that are also done to files and pointers. */
export const SEE = `(?:${SAY}|${verbs(`mak, made, ask, present, identif, captur, notic, spot, nam, describ, point, uncover,
  discover, hit, got, pick, cut, found, caught, connect, buil, do, said, laid, fram, explain, offer, outlin, reflect,
  pos, dr[ae]w, summ, follow, think, explor, mapp`)})`;
export const WELL =
  anyOf(`perfectly, beautifully, brilliantly, eloquently, astutely, rightly, nicely, insightfully, aptly,
  thoughtfully, elegantly, (?:so|really|very) (?:well|clearly)`);
