import { clause, type Rule } from './rule';
import { FEW, START } from './vocabulary';

export const NEXT_STEP_RULES: Rule[] = [
  {
    kind: 'nextSteps',
    place: 'later',
    allowedBy: ['draft', 'guidance'],
    clause: clause(
      `${START}(?:\\w+ )?(?:next steps?(?: to consider| for you)?|what (?:you (?:can|could|should)|to) (?:do|try) next|where to go (?:from here|next)|further reading|(?:pro|bonus) tips?)(?:[:?]|$)`,
    ),
  },
  {
    // Advice for someone who only said how things are.
    kind: 'nextSteps',
    place: 'heartToHeart',
    allowedBy: ['draft', 'guidance', 'alternative', 'answer'],
    clause: clause(
      `(?:here are|let me (?:offer|suggest|share)|let's look at|${START}(?=a few|a couple|some)) ?${FEW}(?:things|steps|ways|ideas|options|tips|suggestions|strategies) ${FEW}(?:try|helps?|(?:you|that) (?:can|could|might))`,
      'one (?:small |more )?thing (?:worth|that (?:might|may|could) help|you (?:could|might|can))',
    ),
  },
  {
    kind: 'nextSteps',
    place: 'closing',
    allowedBy: ['draft', 'guidance', 'alternative'],
    clause: clause(
      'you (?:might|may|could) (?:also (?:want to )?|(?:want|wish|like) to )(?:consider|explore|look into|check out|read|try|enjoy)',
      'you could also (?:add|improve|enhance|extend)',
      'if you want to (?:go (?:further|deeper)|take (?:this|it) further)|as a next step|(?:a good|a natural|the logical|your) next (?:step|move) (?:is|would|could|might)',
    ),
  },
];
