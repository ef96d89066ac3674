import { type Rule, rulesOf } from './rule';
import { anyOf, EARLY, END, SENTENCE_START, STOP, THAT_IS, WORD, YOU_ARE } from './vocabulary';

const UTTERLY = anyOf(
  'absolutely, completely, totally, exactly, entirely, so, 100%, quite, definitely, perfectly, dead',
);
const ASSENT = anyOf('exactly, precisely, bingo, spot[- ]on, so true, totally fair, fair enough');

/** Admitting a mistake is useful feedback, so it does not count as giving in to the user. */
const OWNING_UP = /\b(?:i (?:was wrong|made|missed|mis\w+|overlooked)|my (?:mistake|error|earlier|previous))/;

const rule = rulesOf('agreement', { allowedBy: ['draft', 'verdict'] });

export const AGREEMENT_RULES: Rule[] = [
  // Agreement that is stronger than any answer needs: "You're absolutely right."
  rule(
    'anywhere',
    [
      `${YOU_ARE} (?:${UTTERLY} ){1,2}(?:right|correct)(?! now| there| here| at| in the middle| only)`,
      `i (?:${UTTERLY}|fully|wholeheartedly) agree|(?:i )?couldn't agree more`,
    ],
    { allowedBy: ['draft'] },
  ),
  // Plain agreement is an answer when the user asked whether they were right.
  rule(
    'opening',
    [
      `${YOU_ARE} (?:indeed |also )?(?:right|correct|spot[- ]on)(?:${END}| (?:to|that|about|in \\w+ing|on (?:both|all|that|this)))`,
      `${SENTENCE_START}(?:(?:oh|yes|yeah|yep)\\W{1,3})?${ASSENT}(?: right| this)?${STOP}`,
      `${SENTENCE_START}(?:absolutely|totally)(?= ?[—–]| - )(?!\\W+here)`,
      `you(?:'ve)? got it(?: exactly| right|(?<!^you got it))${END}`,
      `${THAT_IS} (?:${UTTERLY} (?:it|right|correct|true|fair)|it exactly|right(?=!))${END}`,
      `(?:that|${SENTENCE_START}it) makes (?:perfect|total|complete) sense`,
      `(?:oh (?:my )?${WORD}|omg|holy ${WORD}|hell|yes)[,.!]? (?:yes|exactly)`,
    ],
    { unless: OWNING_UP },
  ),
  rule('toUser', [`${EARLY}you're right(?:${END}| (?:to|that|about))`], { unless: OWNING_UP }),
  // With no question to answer, a "Yes!" only cheers.
  rule('first', [`${SENTENCE_START}yes(?=!)`], { allowedBy: ['draft', 'answer', 'guidance'] }),
];
