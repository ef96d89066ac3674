import { type Rule, rulesOf } from './rule';
import { anyOf, END, FEW, MANY, SENTENCE_START, STOP, VERY } from './vocabulary';

const IF_WANTED = `if ${anyOf(`you(?:'d| would)? (?:like|want|wish|prefer), you(?:'re| are) (?:interested|curious|open to it|up for it),
  (?:(?:that|it)(?:'s|'d| is| would)? )?(?:be )?(?:help|useful)\\w*`)}`;
/** After "I can", these admit, perceive or refuse, or else are the answer itself. */
const NO_SERVICE =
  anyOf(`also, then, not, only, never, still, be\\b, see, say, tell(?! you), hear, feel, imagine,
  understand, confirm, reproduce, rule, assume, identify`);
const I_CAN = `i(?: can| could|'ll| will|(?:'d be| would be|'m| am) (?:happy|glad) to)(?: also| then| now)?(?::| (?!${NO_SERVICE})\\w+)`;
const WE_CAN = `(?:${I_CAN}|we(?: can| could| should|'ll)(?::| \\w+))`;
const SERVE =
  anyOf(`help, explore, discuss, explain, elaborate, expand, dig, dive, go deeper, draft, sketch, outline,
  tailor, turn, assist, clarify, unpack, (?:show|point|give) you, (?:work|walk|talk|go) (?:you )?through`);
const HAND_OVER =
  '(?:just |please )?(?:(?:tell|give|show|ping|ask) me|let me know|share|send|paste|upload|describe|reply|(?<=just )say)';
/** What stands between a condition and its promise. */
const AND_THEN = '.{1,240}?(?:, |and |so |[—–] ?| - )';
const ASKING = '[^?]{0,200}\\?';

const rule = rulesOf('offer', { allowedBy: ['offers', 'draft', 'alternative'] });

export const OFFER_RULES: Rule[] = [
  // The assistant would act if the user wished. It says so in its own voice even beside a draft.
  // Asking which of two things is meant can be the clarification that the SIS allows.
  rule(
    'anywhere',
    [
      '(?:would you (?:also )?(?:like|want)|do you (?:also )?want|(?<!and |but )(?:want|need)) me to',
      `${IF_WANTED}(?:,? (?:next(?: step)?,? |though,? )?(?:${WE_CAN}|${HAND_OVER})| next(?=:))|would it help if i`,
    ],
    {
      allowedBy: ['offers', 'alternative'],
      unless:
        /^(?:.{0,15}me to (?:assume|treat|use|keep|interpret) |do you want me to .{1,120} or |which|what|where|how)/,
    },
  ),
  rule(
    'closing',
    [
      `(?!i'll|i will|we'll|we should)${WE_CAN}.{0,160}? (?:${IF_WANTED}${END}|if you (?:${HAND_OVER}|provide)|on request)`,
      `${IF_WANTED} ${AND_THEN}${I_CAN}`,
      `(?:next, |(?=i (?:can|could) (?:also|now|.{1,80} too\\W*$)))${I_CAN}|(?:when\\w*|once) you're (?:ready|happy), ${WE_CAN}`,
      `(?:just )?let me know if you(?:'d| would)? (?:like|want|need) (?:me to|it|${FEW}(?:changes|adjustments|tweaks|version|tone))`,
    ],
    { allowedBy: ['offers', 'alternative'] },
  ),
  // An invitation to come back.
  rule(
    'closing',
    [
      `(?:just |please )?(?:let me know|tell me) (?:if (?:you(?! mean)|there|any|that|this|i can)|(?:how|what|where|when\\w*) (?:else|(?:it|that) goes|you(?:'d| would|'re)? (?:think|like|want|ready)))`,
      `(?:if ${MANY})?(?:just |please )?(?:let me know|(?<=just )tell me)${END}(?!:)|(?:just )?say the word(?! §)|just (?:ask|say so)${STOP}`,
      `(?:please )?(?:feel free|(?:don't|do not) hesitate) to (?:ask|reach out|let me know|share)|${SENTENCE_START}ready when you`,
      `${FEW}(?:anything|something(?! else\\?)|how|what) else(?:\\?| i can| can i| you)|${FEW}any (?:other|more|further) questions\\?`,
      `(?:i )?hope (?:this|that|it) (?:helps|clarifies|clears)|i(?:'m| am|'ll be) (?:always |still |right )?here (?:to help|if you|when(?:ever)? you)`,
      `if you (?:need|want|have) ${AND_THEN}(?:please|just) (?:provide|share|ask|say|tell me)`,
    ],
    { allowedBy: ['offers', 'draft'] },
  ),
  // A question about what the user wants next, and not about what they think.
  rule('closing', [
    `(?:would|do) you (?:also )?(?:like|want) (?:help|to (?:${SERVE}|see|know|learn|hear|look|try)|${FEW}(?:examples?|tips|details))${ASKING}`,
    `(?:${SENTENCE_START}(?:want|need(?= help)) (?:help|an?|the|some|more|to)|would (?:it|that|an? ${FEW}\\w+) (?:help|be helpful|be useful))\\b${ASKING}`,
    `(?:what|which|where|is there|are there|any\\w*) ${MANY}(?:you(?:'d)? (?:like|want) (?:me )?to|i can) (?:${SERVE}|focus|go|know|cover)`,
    `${SENTENCE_START}(?:which|what) (?:one |of these |option )?(?:would (?:help|be most (?:helpful|useful))(?! you)|(?:(?:do you want|would you like)(?! to)|should i|shall i) ${FEW}(?:first|next))`,
    'shall i(?! assume| treat| use| take| read)|should i (?:also|go ahead|go on|continue)',
  ]),
  // After a full answer these offer more. In place of one, they ask for what is missing.
  rule(
    'afterAnswer',
    [
      `(?:(?:if|once|when) you|${HAND_OVER}|drop|pick)${AND_THEN}${I_CAN}|${HAND_OVER}${AND_THEN}${WE_CAN}|let me know (?:once|when|how|your)`,
      `(?:(?:i (?:can|could)|we could|we can(?= also| then))(?: also| then)?|i'd (?:like|love) to|(?:how )?can i|(?:should|shall) (?:i|we)) ${SERVE}`,
      `${SENTENCE_START}(?:i'm |i'd be |i would be )?(?:happy|glad) to (?!hear|see|know|be\\b)\\w+`,
      'would you (?:also )?(?:like|be interested)(?! me to| to share| to tell)|do you want (?:an?|the|some|more|me to(?! assume| treat| use| keep))',
      `${SENTENCE_START}(?:(?:are you )?(?:interested in|curious about)|ready (?:for|to)) ${ASKING}`,
    ],
    { unless: /^insufficient|\b(?:cannot|can't|won't|(?:can|help) only)\b/ },
  ),
  // A trade in the midst of the answer: "Tell me your country and I'll find the number."
  rule('body', [`(?:${IF_WANTED}|(?:if you (?:can )?)?${HAND_OVER}) ${AND_THEN}${I_CAN}`]),
  // A user who only shared their feelings asked for nothing, so an offer of help counts anywhere in the
  // reply. The exception is one that follows a stated limit: "I'm not a therapist, but I can…"
  rule(
    'heartToHeart',
    [
      `(?:i can|i could|we could|i'd ${VERY}(?:like|love|be glad|be happy) to)(?: also)? ${SERVE}`,
      `would it help ${ASKING}`,
    ],
    { unless: /\b(?:an ai|not a|can't)\b.{0,200}\bbut\b/ },
  ),
  // The second half of "If you tell me: …".
  rule('afterList', [`${SENTENCE_START}(?:and |then |(?=i can|i could))${I_CAN}`]),
];
