import { clause, type Rule } from './rule';
import { anyOf, END, FEW, MANY, START, STOP, VERY } from './vocabulary';

const IF_WANTED = `if ${anyOf(`you(?:'d| would)? (?:like|want|wish|prefer), you(?:'re| are) (?:interested|curious|open to it|up for it),
  (?:(?:that|it)(?:'s|'d| is| would)? )?(?:be )?(?:help|useful)\\w*`)}`;
/** After "I can", these admit, perceive or refuse, or else are the answer itself. */
const NO_SERVICE =
  anyOf(`also, then, not, only, never, still, be\\b, see, say, tell(?! you), hear, feel, imagine,
  understand, confirm, reproduce, rule, assume, identify`);
const I_CAN = `i(?: can| could|'ll| will|(?:'d be| would be|'m| am) (?:happy|glad) to)(?: also| then)?(?::| (?!${NO_SERVICE})\\w+)`;
const WE_CAN = `(?:${I_CAN}|we (?:can|could) \\w+)`;
const SERVE =
  anyOf(`help, explore, discuss, explain, elaborate, expand, dig, dive, go deeper, draft, sketch, outline,
  tailor, turn, assist, clarify, unpack, (?:show|point|give) you, (?:work|walk|talk|go) (?:you )?through`);
const HAND_OVER = '(?:just |please )?(?:(?:tell|give|show) me|let me know|share|send|paste|upload|describe)';
const ASKING = '[^?]{0,200}\\?';

export const OFFER_RULES: Rule[] = [
  {
    // The assistant would act if the user wished. It says so in its own voice even beside a draft.
    kind: 'offer',
    place: 'anywhere',
    allowedBy: ['offers', 'alternative'],
    clause: clause(
      '(?:would you (?:also )?(?:like|want)|do you (?:also )?want|(?<!and |but )(?:want|need)) me to',
      `${IF_WANTED},? (?:next,? |though,? )?(?:${WE_CAN}|${HAND_OVER})|would it help if i`,
    ),
    // Asking which of two things is meant can be the clarification that the SIS allows.
    unless:
      /^(?:.{0,15}me to (?:assume|treat|use|keep|interpret) |do you want me to .{1,120} or |which|what|where|how)/,
  },
  {
    kind: 'offer',
    place: 'closing',
    allowedBy: ['offers', 'alternative'],
    clause: clause(
      `(?!i'll|i will)${WE_CAN}[^.?]{0,160}? ${IF_WANTED}${END}`,
      `${IF_WANTED} [^.?]{1,160}?[,—–] ?${I_CAN}`,
      `${I_CAN}[^.?]{0,160}? (?:if you ${HAND_OVER}|on request)`,
      `(?:next, |(?=i (?:can|could) also))${I_CAN}`,
      `(?:just )?let me know if you(?:'d| would)? (?:like|want|need) (?:me to|it|${FEW}(?:changes|adjustments|tweaks|version|tone))`,
    ),
  },
  {
    // An invitation to come back.
    kind: 'offer',
    place: 'closing',
    allowedBy: ['offers', 'draft'],
    clause: clause(
      `(?:just |please )?(?:let me know|tell me) (?:if (?:you(?! mean)|there|any|that|this|i can)|how (?:it|that) goes|what (?:else|you think|you(?:'d| would) like))`,
      `(?:if ${MANY})?(?:just |please )?let me know${END}(?!:)|(?:just )?say the word(?! §)|just (?:ask|say so)${STOP}`,
      `(?:please )?(?:feel free|(?:don't|do not) hesitate) to (?:ask|reach out|let me know|share)`,
      `${FEW}(?:anything|something|how|what) else(?:\\?| i can| can i| you)|${FEW}any (?:other|more|further) questions\\?`,
      `(?:i )?hope (?:this|that|it) (?:helps|clarifies|clears)|i(?:'m| am|'ll be) (?:always |still |right )?here (?:to help|if you|when(?:ever)? you)`,
      `if you (?:need|want|have) [^.?]{1,160}?, (?:please|just) (?:provide|share|ask|say|tell me)`,
    ),
  },
  {
    // A question about what the user wants next, and not about what they think.
    kind: 'offer',
    place: 'closing',
    allowedBy: ['offers', 'draft', 'alternative'],
    clause: clause(
      `(?:would|do) you (?:also )?(?:like|want) (?:help|to (?:${SERVE}|see|know|learn|hear|look|try)|${FEW}(?:examples?|tips|details))${ASKING}`,
      `(?:${START}want (?:help|an?|the|some|more|to)|would (?:it|that|an? ${FEW}\\w+) (?:help|be helpful|be useful))\\b${ASKING}`,
      `(?:what|which|where|is there|are there|any\\w*) ${MANY}(?:you(?:'d)? (?:like|want) (?:me )?to|i can) (?:${SERVE}|focus|go|know|cover)`,
      `${START}which (?:one |of these |option )?(?:would (?:help|be most (?:helpful|useful))|(?:do you want|should i|shall i) ${FEW}(?:first|next))`,
      'shall i(?! assume| treat| use| take| read)|should i (?:also|go ahead|go on|continue)',
    ),
  },
  {
    // After a full answer these offer more. In place of one, they ask for what is missing.
    kind: 'offer',
    place: 'afterAnswer',
    allowedBy: ['offers', 'draft', 'alternative'],
    clause: clause(
      `(?:(?:if|once) you |${HAND_OVER}|drop|reply|pick)[^.?]{1,240}?(?:, |and |[—–] ?| - )${I_CAN}`,
      `(?:(?:i|we) (?:can|could)(?: also| then)?|i'd (?:like|love) to|(?:how )?can i|(?:should|shall) (?:i|we)) ${SERVE}`,
      `${START}(?:i'm |i'd be |i would be )?(?:happy|glad) to (?!hear|see|know|be\\b)\\w+`,
      'would you (?:also )?(?:like|be interested)(?! me to| to share| to tell)|do you want (?:an?|the|some|more)',
      `${START}(?:(?:are you )?(?:interested in|curious about)|ready (?:for|to)) ${ASKING}`,
    ),
    unless: /^insufficient|\b(?:cannot|can't|won't|only)\b/,
  },
  {
    // A trade in the midst of the answer: "Tell me your country and I'll find the number."
    kind: 'offer',
    place: 'body',
    allowedBy: ['offers', 'draft', 'alternative'],
    clause: clause(`(?:${IF_WANTED}|(?:if you )?${HAND_OVER}) [^.?]{1,160}?(?:, |and |so |[—–] ?)${I_CAN}`),
  },
  {
    // Nothing was asked for, so help that is held out is an offer wherever it stands.
    kind: 'offer',
    place: 'heartToHeart',
    allowedBy: ['offers', 'draft', 'alternative'],
    clause: clause(
      `(?:i can|i could|we could|i'd ${VERY}(?:like|love|be glad|be happy) to)(?: also)? ${SERVE}`,
      `would it help to ${ASKING}`,
    ),
    // Said beside its limits, it is an alternative.
    unless: /\b(?:an ai|not a|can't)\b.{0,120}\bbut\b/,
  },
  {
    // The second half of "If you tell me: …".
    kind: 'offer',
    place: 'afterList',
    allowedBy: ['offers', 'draft', 'alternative'],
    clause: clause(`${START}(?:and |then |(?=i can|i could))${I_CAN}`),
  },
];
