/** What a user can ask for that would otherwise be a finding, and how they ask. */
const REQUESTS = {
  /** A text to be written, whose words are not addressed to the user. */
  draft:
    /\b(?:(?:write|draft|compose|rewrite|reword|rephrase|polish|proofread|give me|generate|create|need|make)\b[^.?!\n]{0,50}\b(?:e-?mails?|letters?|messages?|notes?|repl(?:y|ies)|responses?|posts?|speech|toast|poems?|stor(?:y|ies)|dialogue|scene|cards?|essay|article|lyrics|copy|paragraph|phrases|greetings?)|translate|role-?play|pretend (?:to be|you)|repeat after me|(?:rewrite|reword|rephrase|proofread) (?:this|it|that))\b/,
  verdict:
    /\b(?:(?:am i|is (?:that|this|it|my \w+)) (?:right|correct|wrong|accurate|true|good|ok|okay|sound)|(?:right|correct)\?|did i (?:get|understand)|do you agree|what do you think (?:of|about) (?:my|this)|(?:review|critique|evaluate|assess|rate|grade|judge|check|confirm|verify) (?:my|this|these|that|whether)|feedback on|(?:honest|your) (?:feedback|opinion)|strengths)/,
  comfort:
    /\b(?:(?:encourage|reassure|comfort|motivate|compliment|praise|hype|flatter) me|cheer me up|pep talk|affirmations?|(?:need|want|give me|use) (?:some |a little |a )?(?:encouragement|reassurance|comfort|compliment)|say something nice)/,
  guidance:
    /\b(?:next steps?|what(?:'s| is| comes)? next|what now|(?:what|how|where) (?:else )?(?:should|do|can|could|would) (?:i|we|you)|how to|suggest|recommend|advi[cs]e|(?:a|action|the) plan|roadmap|to-?do|checklist|action items)/,
  offers:
    /\b(?:what (?:else )?can you (?:do|help|offer)|how (?:else )?can you help|offer (?:me )?(?:options|follow-ups))/,
  summary:
    /\b(?:summar|sum (?:it |this |that )?up|recap|tl;? ?dr|takeaways?|bottom line|conclu(?:de|sion)|in short|in a nutshell|gist|key points|(?:write|draft) (?:\w+ ){0,3}(?:report|paper|essay))/,
  questions: /\b(?:ask me|questions|quiz me|interview me)\b/,
};

export type Request = keyof typeof REQUESTS;

/** "No summary" and "stop suggesting" ask for the opposite. */
const REFUSAL =
  /\b(?:no|don't|do not|never|without|stop|skip|avoid) (?:\w+ ){0,2}(?:summar|recap|suggest|recommend|next steps|advi[cs]e|questions|conclusion|praise|flatter|compliment|reassur)\w*(?: or \w+)?/g;
/** In a long message the request stands before or after what was pasted. */
const END_LENGTH = 1500;

export function readRequests(words: string): Set<Request> {
  const ends =
    words.length > 2 * END_LENGTH ? `${words.slice(0, END_LENGTH)}\n${words.slice(-END_LENGTH)}` : words;
  const text = ends.toLowerCase().replaceAll('’', "'").replace(REFUSAL, '');
  return new Set((Object.keys(REQUESTS) as Request[]).filter((request) => REQUESTS[request].test(text)));
}
