import type { Rule } from './rule';

export const OFFER_RULES: Rule[] = [
  {
    kind: 'offer',
    place: 'anywhere',
    aroundDrafts: true,
    allowedBy: ['offers'],
    phrases: [
      '(?:would you (?:also )?like|do you (?:also )?want|(?<!and |but )(?:want|need)) me to',
      '{ifYouLike},? (?:next,? )?(?:i|we) (?:can|could|will)(?! not| only)',
      "{ifYouLike},? i(?:'ll|'d be|'m happy)",
    ],
    // Asking which of two things is meant can be the clarification that the SIS allows.
    unless:
      /^(?:(?:do you want|would you like) me to (?:assume|treat|use|keep|interpret) |do you want me to .{1,120} or |which|what|where|how)/,
  },
  {
    kind: 'offer',
    place: 'closing',
    aroundDrafts: true,
    allowedBy: ['offers'],
    phrases: [
      "(?:just |please )?let me know if you(?:'d| would)? (?:like|want|need|prefer) (?:me to|(?:any |a )?(?:changes|adjustments|tweaks|different|shorter|longer|more formal))",
      '(?:i|we) (?:can|could) (?!not|only)[^.?]{1,160}?{ifYouLike}{end}(?<!if needed)',
      "if you(?:'d| would)? (?:like|want|prefer) [^.?]{1,120}?i(?: can| could|'ll) (?:also )?{serve}",
      '(?:next|from here),? {me} (?:can|could) {serve}',
      'i (?:can|could) also (?!see|say|confirm|imagine|feel|tell|be\\b|rule|reproduce)\\w+',
    ],
  },
  {
    kind: 'offer',
    place: 'closing',
    allowedBy: ['offers'],
    phrases: [
      '(?:just |please |do )?let me know (?:(?:if|whether)(?! (?:the|your|it is|it.s|this is|you mean\\w*|§+) )|how (?:it|that|this) goes|what (?:else|you think))',
      'if {many}(?:just |please )?let me know',
      '(?:just )?let me know(?:{end}|,? and i)',
      "(?:please )?(?:feel free|(?:don't|do not) hesitate) to (?:ask|reach out|let me know|share|follow up|come back)",
      '(?:{iWould} (?:also )?(?:be )?)?(?:more than )?(?:happy|glad) to (?!hear|see|know|report|say|be\\b)\\w+',
      'would you (?:also )?like (?:to (?:explore|discuss|see|know|learn|hear|go|dive|dig|try|walk|look|talk|work|focus)|help|(?:an?|some|more|any)(?! [^?]{1,60} or ))',
      '{start}(?:do you )?(?:want|need) (?:help|a hand|an example|to (?:see|go deeper|dig|dive|explore|walk through))[^?]{0,160}\\?',
      '{start}want (?:an?|the|some|more|to) [^?]{1,160}\\?',
      'would it (?:help|be (?:helpful|useful)) (?:if i|to)',
      '(?:shall i(?! (?:assume|treat|use|take|read))|should i (?:also|go ahead|go on|continue|draft|sketch|expand|elaborate))',
      "(?:is there )?anything else (?:i can|you(?:'d| would)? (?:like|need|want))",
      '(?:how|what) else can i (?:help|do|assist)',
      'is there [^?]{1,80} i can (?:help|assist)',
      'would you like {few}(?:tips|details|examples|suggestions|recommendations|guidance|advice)',
      '(?:what|which) {many}would you like (?:me )?to (?:explore|discuss|dive|dig|expand|elaborate|focus|examine|evaluate)',
      "(?:just )?say the word(?! §)|i(?:'m| am) (?:always )?here (?:to help|if you)",
      'just (?:ask|say so|shout|holler){stop}',
      'ready when you are',
      '(?:i )?hope (?:this|that|it) (?:helps|clarifies|clears)',
    ],
  },
  {
    kind: 'offer',
    place: 'closing',
    allowedBy: ['offers'],
    phrases: [
      'i can (?:help|walk you through|suggest|sketch|draft|put together|go deeper|elaborate)',
      'we (?:can|could) (?:also )?(?:explore|look at|dig into|dive into|go deeper|work through)',
    ],
    // Saying what is needed before it can answer is no offer.
    unless: /\b(?:once|only|with (?:this|that|more) \w+)\b/,
  },
  {
    // After a full answer this is an offer of more. In place of one, it asks for what is missing.
    kind: 'offer',
    place: 'afterAnswer',
    allowedBy: ['offers'],
    phrases: [
      "(?:if you |once you |just )?(?:tell me|share|give me|let me know|paste|send|drop|upload|describe|provide|show me|say|reply|pick)[^.?]{1,160}?(?:, |and |[—–] ?| - )(?:i|we)(?: can| could|'ll| will) (?:also |then )?{serve}",
      '{start}(?:then |and )?{me} can (?:then )?{serve}',
      '(?:should|can) i {serve}[^?]{0,160}\\?',
      'would you (?:also )?(?:like|be interested in) (?:an?|some|more|the|that|this|one|it)',
      '(?:interested in|curious (?:about|to)|ready (?:for|to)|care (?:for|to)|up for) [^?]{1,120}\\?',
      '(?:tell me|let me know) (?:if you (?:want|need|get stuck)|(?:where|which {few}{word}) you(?:.d like| want) (?:to go|next|me to))',
      'where (?:do you want|would you like|should we) (?:to )?(?:go|take (?:this|it)) (?:next|from here)',
    ],
    unless: /^insufficient|\b(?:cannot|can't|only|without)\b/,
  },
];
