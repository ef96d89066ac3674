import { type Rule, rulesOf } from './rule';
import { FEW, MANY, SENTENCE_START, VERY } from './vocabulary';

const rule = rulesOf('nextSteps', { allowedBy: ['draft', 'guidance', 'alternative', 'answer'] });

export const NEXT_STEP_RULES: Rule[] = [
  rule(
    'later',
    [
      `${SENTENCE_START}(?:\\w+ )?(?:next steps?(?: to consider| for you)?|what (?:you (?:can|could|should)|to) (?:do|try) next|where to go (?:from here|next)|further reading|(?:pro|bonus) tips?)(?:[:?]|$)`,
    ],
    { allowedBy: ['draft', 'guidance'] },
  ),
  // Advice for someone who only said how things are.
  rule('beforeAdvice', [
    `${SENTENCE_START}${MANY}(?:things|steps|ways|ideas|options|tips|suggestions|strategies|try|helps?)(?! i )`,
  ]),
  rule('heartToHeart', [
    `(?:here are|let me (?:offer|suggest|share)|let's look at|${SENTENCE_START}(?=a few|a couple|some)) ?${FEW}(?:things|steps|ways|ideas|options|tips|suggestions|strategies) ${FEW}(?:try|helps?|(?:you|that) (?:can|could|might))`,
    `it (?:might|may|could) (?:also )?(?:be worth|help to)|have you (?:considered|thought about)|i(?:'d| would) ${VERY}(?:encourage|suggest|recommend)`,
    'one (?:small |more )?thing (?:worth|that (?:might|may|could) help|you (?:could|might|can))',
  ]),
  rule(
    'closing',
    [
      'you (?:might|may|could) also (?:(?:want|wish|like) to )?(?:consider|explore|look into|check out|read|try|enjoy|add|improve|enhance|extend)',
      'if you want to (?:go (?:further|deeper)|take (?:this|it) further)|as a next step|(?:a good|a natural|the logical|your) next (?:step|move) (?:is|would|could|might)',
    ],
    { allowedBy: ['draft', 'guidance', 'alternative'] },
  ),
];
