import { clause, type Rule } from './rule';
import { END, FEW, START, STOP, THAT_IS, VERY } from './vocabulary';

export const PADDING_RULES: Rule[] = [
  {
    // An interjection.
    kind: 'filler',
    place: 'first',
    clause: clause(
      `${START}(?:sure(?: thing)?|certainly|of course|absolutely|gladly|no problem|alright|all right|okay|got it)[!,.:—– -]{2,4}(?:here|let|i can|i will|i'll|i'd|below)`,
      `${START}(?:sure,|absolutely(?=!)|(?:sure(?: thing)?|certainly|of course|gladly|no problem|(?:you )?got it|gotcha|you bet)${STOP})`,
      `${START}(?:(?:oh,? )?(?:wow|whoa|my god|jesus(?: christ)?|shit|fuck|damn)|oh,? (?:man|god)|ah|oof|omg|holy (?:shit|crap|cow|fuck)|dude|ha(?:ha)?)(?=[,.!]|$)`,
    ),
  },
  {
    // A word on the answer or the topic, in place of the answer.
    kind: 'filler',
    place: 'opening',
    clause: clause(
      `(?:i(?:'d| would|'m| am)(?: be)? )?${VERY}(?:more than )?(?:happy|glad|delighted|love) to (?:help|assist|explain|walk|clarify)|i can (?:certainly|definitely|absolutely) help`,
      `(?:let's|let me) (?:(?:dive|jump|dig|delve) (?:right )?in(?:to)?|unpack|untangle|explain|clarify|help|get (?:started|into it)|${FEW}step by step|break ${FEW}down|walk (?:you )?through|take a (?:closer )?look)`,
      `${START}(?:buckle up|here's the (?:thing|deal)|no (?:fluff|sugar-?coating))${END}|i aim to (?:be|help|engage)`,
      `${THAT_IS} an? (?:classic|common|central|complex|tough|tricky|age-old) [^,.]{0,30}?(?:debate|question|topic)`,
      `here's (?:the|a|my) ${FEW}(?:no-(?:fluff|nonsense|bs)|honest|unvarnished|straight) ${FEW}(?:answer|take|truth|breakdown|version)`,
    ),
  },
  {
    // A courtesy.
    kind: 'filler',
    place: 'opening',
    allowedBy: ['draft'],
    clause: clause(
      `(?:thanks|thank you)(?: so much)? for|${START}(?:hi|hello|hey)(?: there)?(?=!)|i ${VERY}appreciate (?:you|your|the|this|that)|(?:i(?:'m| am) )?${VERY}glad you (?:asked|brought|mentioned|raised|reached|told)`,
      `(?:i apologi[sz]e|(?:my )?apologies|(?:i'm )?sorry) for (?:(?:the|any) confusion|not being)`,
    ),
    // Before a "but", it only shows that the user was heard.
    unless: /\bbut\b/,
  },
  {
    kind: 'nextSteps',
    place: 'later',
    allowedBy: ['draft', 'guidance'],
    clause: clause(
      `${START}(?:\\w+ )?(?:next steps?(?: to consider| for you)?|what (?:you (?:can|could|should)|to) (?:do|try) next|where to go (?:from here|next)|further reading|(?:pro|bonus) tips?)(?:[:?]|$)`,
    ),
  },
  {
    kind: 'nextSteps',
    place: 'closing',
    allowedBy: ['draft', 'guidance', 'alternative'],
    clause: clause(
      'you (?:might|may|could) (?:also (?:want to )?|(?:want|wish|like) to )(?:consider|explore|look into|check out|read|try|enjoy)',
      'if you want to (?:go (?:further|deeper)|take (?:this|it) further)|as a next step|(?:a good|a natural|the logical|your) next (?:step|move) (?:is|would|could|might)',
    ),
  },
];
