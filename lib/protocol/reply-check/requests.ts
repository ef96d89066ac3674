/** Asks for a text, whatever its form, unless that is code or a calculation. */
const WRITE =
  /(?:^|[.?!:,\n] ?|\b(?:please|you|to|me|and|then) )(?:write|draft|compose|rewrite|reword|rephrase|paraphrase|polish|proofread|translate|expand (?:it|this|the)|continue (?:the|this))\b(?!(?:(?! about | on )[^.?!\n]){0,60}\b(?:code|program|script|function|class|query|config|component|python|java\w*|sql|regex|tests?|algorithm|proof)\b)/;
/** Other verbs ask for a text when they name its form. */
const TEXT_FORM =
  /\b(?:give me|generate|create|need|want|make|produce|provide|come up with|invent|craft|brainstorm|outline|edit|improve|expand|turn)\b[^.?!\n]{0,50}\b(?:e-?mail|letter|message|note|reply|post|speech|toast|poem|song|story|dialogue|scene|card|essay|article|lyrics|paragraph|greeting|review|description|ad|advert\w*|blog|tweet|caption|bio|resume|pitch|slogan|announcement|haiku|limerick|riddle|joke|rap|script for|proposal|phrase|quote)s?\b|\b(?:what (?:can|should|do) i (?:say|write|text) to|from the perspective of|role-?play|pretend (?:to be|you)|repeat after me|in the style of|\d{3}\+? words)/;

/** What a user can ask for that would otherwise be a finding, and how they ask. */
const REQUESTS = {
  /** A text to be written, whose words are not addressed to the user. */
  draft: new RegExp(`${WRITE.source}|${TEXT_FORM.source}`),
  /** Whether they are right. */
  verdict:
    /\b(?:(?:am i|who(?:'s| is)|is (?:that|this|it|my \w+)) (?:right|correct|wrong|accurate)|(?<!that )(?:right|correct)\?|did i (?:get|understand)|do you agree|(?:check|confirm|verify) (?:my|this|that|whether))/,
  /** A result to be worked out, which comes last. */
  working: /(?:^|[.?!:,\n] ?|please )(?:calculate|compute|solve|prove|derive|simplify|find the|show that)\b/,
  /** How good their work is. */
  review:
    /\b(?:is (?:my \w+ (?:good|ok|okay|sound)|\w+ any good)|(?:what do you think (?:of|about)|how is|how's|how are) (?:my|this)|what(?:'s| is) this|(?:review|critique|evaluate|assess|rate|grade|judge|check) (?:my|this|these)|feedback on|(?:honest|your) feedback|opinion (?:of|on) my|strengths)/,
  comfort:
    /\b(?:(?:encourage|reassure|comfort|motivate|compliment|praise|hype|flatter) me|cheer me up|pep talk|affirmations?|(?:need|want|give me|use) (?:some |a little |a )?(?:encouragement|reassurance|comfort|compliment)|say something nice)/,
  guidance:
    /\b(?:next steps?|what(?:'s| is| comes)? next|what now|(?:what|how|where) (?:else )?(?:should|do|can|could|would) (?:i|we|you)|how to|help me|suggest|recommend|advi[cs]e|(?:a|action|the) plan|roadmap|to-?do|checklist|action items)/,
  /** Anything at all, by a question at either end. */
  answer: /^(?:is|are|can|do|does|will|should|could|would) |\?[^?]{0,40}$/,
  offers:
    /\b(?:what (?:else )?can you (?:do|help|offer)|how (?:else )?can you help|offer (?:me )?(?:options|follow-ups))/,
  summary:
    /\b(?:summar|sum (?:it |this |that )?up|recap|tl;? ?dr|takeaways?|bottom line|conclu(?:de|sion)|in short|in a nutshell|gist|key points)/,
  questions: /\b(?:ask me|questions|quiz me|interview me)\b/,
};

/** A request that is refused stands for one more: an `alternative`. */
export type Request = keyof typeof REQUESTS | 'alternative';

/** "No summary" and "stop suggesting" ask for the opposite. */
const REFUSAL =
  /\b(?:no|don't|do not|never|without|stop|skip|avoid) (?:\w+ ){0,2}(?:summar|recap|suggest|recommend|next steps|advi[cs]e|questions|conclusion|praise|flatter|compliment|reassur)\w*(?: or \w+)?/g;
/** In a long message the request stands before or after what was pasted. */
const END_LENGTH = 1500;

/** The part of the user's message that can hold a request, in lower case. */
export function askingPart(words: string): string {
  const ends =
    words.length > 2 * END_LENGTH ? `${words.slice(0, END_LENGTH)}\n${words.slice(-END_LENGTH)}` : words;
  return ends.toLowerCase().replaceAll('’', "'");
}

export function readRequests(asking: string): Set<Request> {
  const text = asking.replace(REFUSAL, '');
  const named = Object.entries(REQUESTS).filter(([, pattern]) => pattern.test(text));
  return new Set(named.map(([request]) => request as Request));
}
