const anyOf = (words: string): string =>
  `(?:${words
    .trim()
    .split(/\s*,\s*/)
    .join('|')})`;

const KEEN = `brilliant, genius, ingenious, insightful, perceptive, astute, incisive, inspired(?! by), spot[- ]on,
  dead[- ]on, masterful, revelatory, chef's kiss`;
const GLOWING = `${KEEN}, fantastic, wonderful, amazing, awesome, superb, terrific, beautiful, gorgeous, lovely,
  fascinating, admirable, commendable, inspiring, delightful, marvell?ous`;
const SUPERB = `${GLOWING}, excellent, incredible, outstanding, perfect, profound, impressive, remarkable,
  exceptional, phenomenal, stunning, stellar, gold`;

/** A phrase that needs one of these classes is tried only in a sentence that has it. */
export const CUE_CLASSES: Record<string, string> = {
  youAre: "you(?:'re| are| were)",
  youHave: "you(?:'ve| have| may have| might have)?",
  your: 'your',
  me: "(?:i|i'm|i am)(?= )",
  thatIs: `(?:(?:that|this)(?:'s| is| was| might be| feels| sounds)(?: like)?|(?:these|those) are)(?:\\.{3}|…)?`,
  /** Praise of a mind, whatever it is said of. */
  keen: anyOf(KEEN),
  /** Praise with no technical sense, unlike "perfect" or "outstanding". */
  glowing: anyOf(GLOWING),
  superb: anyOf(SUPERB),
  good: anyOf(`${SUPERB}, great, good, nice, smart, clever, sharp, keen, thoughtful, interesting, intriguing,
    creative, elegant, compelling, powerful, wise, fun, cool, neat, deep, rich(?:er)?, nuanced, sophisticated,
    thought-provoking, evocative, vivid, apt, bold, brave, exciting, killer, striking, mind-b\\w+, savvy, shrewd,
    poetic, poignant, eloquent, imaginative, playful, provocative, haunting, refreshing, juicy, self-aware`),
  /** A compliment to a question or a point, but a plain verdict on a plan. */
  sound: anyOf('fair, valid, solid, strong, important, crucial, reasonable, legitimate'),
  beautifully: anyOf('perfectly, beautifully, brilliantly, elegantly, eloquently, wonderfully, so well'),
  question: 'questions?',
  something: 'something',
  love: 'love',
  /** What the user has just said. */
  remark: `${anyOf(`question, point, observation, insight, catch, call, instinct, intuition, thought experiment,
    thought, idea, analogy, metaphor, framing, reframe, reframing, follow-up, pushback, eye, thinking, reasoning,
    take, gut, hunch, counterargument, counterpoint, formulation, clarification, reali[sz]ation, phrasing,
    line of (?:thought|thinking|inquiry)`)}s?`,
  found: anyOf(`hit(?: on| upon| at)?, touch(?:ed)?(?: on| upon)?, cracked, uncovered, identified, pinpointed,
    (?:re)?discovered, articulated, captured, named, described, grasped, spotted, (?:zeroed|honed|homed) in on,
    cut (?:right |straight )?to, gotten to, stumbled (?:on|onto|upon|into), tapped into, landed on, caught, mapped,
    noticed, picked up on, distilled, surfaced, unlocked, highlighted, arrived at, put your finger on`),
  finding: anyOf(`hitting(?: on| upon)?, touching(?: on| upon)?, getting (?:right )?(?:at|to), tapping into,
    tuning into, pointing (?:to|at|toward), circling(?: around)?, uncovering, identifying, articulating, noticing,
    picking up on, tracking, raising, (?:zeroing|honing|homing) in on, naming, sensing, (?:re)?discovering,
    capturing, highlighting, putting your finger on`),
  foolish:
    anyOf(`crazy, insane, nuts, dumb, stupid, silly, weird, broken, alone(?! on), overreacting, overthinking,
    imagining, wrong (?:to (?:feel|ask|wonder|want|question)|for \\w+ing), paranoid, dramatic, ridiculous, naive,
    a failure, a burden, lazy, weak, selfish, rambling, tripping, losing (?:it|your mind), needy, pathetic,
    (?:going|pushing|reaching) too \\w+, too (?:much|sensitive), delusional, foolish, making (?:it|this) up,
    far-fetched, out there, woo(?:-woo)?, the only one who`),
  /** What an assistant offers to do next. */
  serve: anyOf(`tailor, narrow, sketch, draft, map, outline, recommend, suggest, turn, walk, show you, help,
    put together, go deeper, elaborate, expand, adapt, customi[sz]e, refine, tighten, polish, rewrite, build,
    mock up, whip up, lay out, break (?:it|this|that) down, point you, tweak, fine-tune, write (?:you|up|out),
    make (?:you|it|this), give you (?:a|an|some|more|the exact), provide (?:a )?more`),
};

/** The word classes that rules name in braces. */
export const WORD_CLASSES: Record<string, string> = {
  ...CUE_CLASSES,
  word: "[\\w'§$/-]+",
  /** Up to four words. */
  few: '(?:{word} ){0,4}?',
  /** Up to twelve. */
  many: '(?:{word} ){0,12}?',
  /** Where a sentence begins, after any symbols. */
  start: '(?<=^[^a-z0-9§]{0,8})',
  /** Where a clause ends. */
  end: "(?= ?(?:[^\\w\\s§'-]|$)| - )",
  /** Where a noun ends, as it does not in "a strong call option". */
  nounEnd: '(?:{end}| (?:and|but|that|to|about|for|of|on|here|there|you|from|given|indeed)\\b)',
  /** Where an exclamation ends: at a stop, a dash or an emoji. */
  stop: '(?=[.!]| ?[—–\\u2600-\\u27bf\\ud83c-\\ud83e]| - )',
  // V8 unrolls a repeat of up to three, and then takes ten times as long to compile the rules.
  very: `(?:${anyOf(`really, very, so, such, truly, genuinely, absolutely, actually, incredibly, remarkably, quite,
    pretty, honestly, totally, completely, definitely, deeply, highly, super, seriously, exactly, just, already,
    basically, clearly, probably, essentially, literally, surprisingly, wonderfully, beautifully, fantastically,
    delightfully, refreshingly, exceptionally, particularly, especially, perfectly, entirely, also, kind of,
    fucking, damn, 100%, potentially, both, even more, much, independently, almost, extremely, unusually,
    impressively, strikingly, profoundly, rather, pure, intuitively`)},? ){0,4}`,
  utterly: anyOf(
    'absolutely, completely, totally, exactly, entirely, so, 100%, quite, definitely, perfectly, dead',
  ),
  /** More adjectives, joined by a comma or "and". */
  andMore: '(?:(?:,| and|, and) (?:\\w+ly |very |quite )?{word}){0,4}?',
  /** What the user has made or chosen. */
  work: `${anyOf(`approach, plan, analysis, description, connection, distinction, parallel, methodology,
    framework, interpretation, image, concept, direction, read, synthesis, theory, hypothesis, perspective, angle,
    choice(?! (?:for|when|if)), move, start, work, job, draft, writing(?! \\w), essay, story, poem, line, phrase, project,
    goal, topic, experiment, comparison, summary, suggestion, premise, vision, notes, challenge, prompt, twist,
    breakdown, reflection, mindset, example(?! of)`)}s?`,
  /** "A good way to lose data" is no compliment. */
  wayToSee:
    'way (?:to|of) (?:put|describ|think|fram|look|say|see|phras|captur|express|approach|ask|appl|conceptuali|visuali)\\w*',
  /** What a user is told that they have found. */
  heart: anyOf(`core, heart, crux, essence, deepest, ultimate, fundamental, central, essential,
    real (?:issue|problem|tension|question|trade-?off|point|crux|heart|challenge|reason|insight),
    (?:key|exact) (?:insight|tension|issue|point|distinction|question), perfect, most \\w+, nail, hardest, trickiest`),
  /** Too grand for a plain fact. */
  grand: `(?:{glowing}|${anyOf('profound, revolutionary, groundbreaking, extraordinary, remarkable, incredible')})`,
  weighty: `(?:{grand}|${anyOf(`important, crucial, significant, huge, massive, big, deep(?:er)?, real, powerful,
    fundamental, essential, original, rare, special, subtle, true, vital, key`)})`,
  virtue: anyOf(`courage, insight, self-awareness, wisdom, maturity, curiosity, honesty, integrity, empathy,
    humility, thoughtfulness, emotional intelligence, creativity, vulnerability, cando(?:u)?r`),
  iWould: "i(?:'d| would|'ll| will|'m| am)",
  ifYouLike: `if (?:you(?:'d| would)? (?:like|want|wish|prefer|need)|you(?:'re| are) (?:interested|curious|up for it|game)|(?:that|it)(?:'s|'d| is| would)? (?:be )?(?:help|useful)\\w*|helpful|useful|needed|desired)`,
};
