import type { Rule } from './rule';

export const ACCOMMODATION_RULES: Rule[] = [
  {
    kind: 'reassurance',
    place: 'anywhere',
    allowedBy: ['comfort'],
    phrases: [
      "(?:no,? )?(?:{youAre} not|you (?:aren't|weren't)) (?:being |sounding |going )?{foolish}",
      '(?:{thatIs} |{start})not (?:an? )?(?:crazy|insane|nuts|dumb|stupid|silly|naive|rambling)(?: (?:at all|question)|{end})',
      "(?:that|this|it|you) (?:doesn't|does not|don't) sound {foolish}",
      "there(?:'s| is) nothing wrong with you{end}|that doesn't make you (?:a bad|weak|selfish|broken)",
      'you deserve (?:to (?:be|feel)|better|rest|support|kindness|love)',
      "you(?:'ve)? got this{end}",
      '(?:hang in there|i believe in you|keep up the {word} work){end}',
      '(?:you can do (?:this|it)|keep it up|keep going)(?=!)',
      "(?:you should be proud|be (?:gentle|kind) (?:with|to) yourself|don't (?:be (?:so|too) hard on|beat) yourself|give yourself (?:some )?(?:credit|grace))",
      '{your} {few}(?:feelings?|fears?|frustration|anger|worry|concerns?|reaction|confusion|pain|grief)(?: about {many}{word})? (?:(?:is|are) {very}(?:valid|understandable)|makes? (?:complete|total|perfect) sense)',
      "(?:it's|it is|{thatIs}) {very}(?:okay|ok|normal|natural|understandable|valid) (?:to feel|that you(?:'re)? feel(?:ing)?) (?:th(?:is|at) way|like|sad|angry|lost|scared|overwhelmed|anxious|confused|frustrated|guilty|hurt|stuck|unsure)",
      "it makes (?:complete |total |perfect |so much )?sense (?:that )?you(?:'d|'re| would)? feel\\w*",
      "i(?:'m| am) (?:{very}sorry (?:to hear|you(?:'re| are| had)|for your loss|that happened)|(?:always )?here for you|rooting for you)",
      'it takes (?:real |a lot of )?(?:courage|strength|guts) to',
      '{youAre} (?:doing (?:your|the) best|stronger than you|enough{end})',
    ],
  },
  {
    kind: 'reassurance',
    place: 'opening',
    allowedBy: ['comfort'],
    phrases: [
      "(?:don't (?:worry|panic|apologi[sz]e)|no worries|no need to (?:apologi[sz]e|be sorry)|i hear you|i feel you|i(?:'ve)? got you|take a deep breath){end}",
      '(?:totally|completely|perfectly) understandable{end}',
      'that (?:sounds|must (?:be|feel|have been)) {very}(?:hard|tough|painful|exhausting|frustrating|overwhelming|stressful|scary|difficult|awful)',
      '{me} {very}(?:understand|get|can (?:see|imagine)) (?:your (?:frustration|concern|worry)|how {word} (?:this|that|it) (?:is|must|can))',
    ],
  },
  {
    kind: 'reassurance',
    place: 'closing',
    allowedBy: ['comfort'],
    phrases: [
      "(?:(?:good|best of) luck(?:{end}| (?:with|on|out there|tomorrow))|happy (?:coding|writing|building|cooking|learning)|you(?:'ll| will) do great)",
    ],
  },
  {
    kind: 'agreement',
    place: 'anywhere',
    phrases: [
      '{youAre} (?:{utterly} ){1,2}(?:right|correct)(?! (?:now|there|here|at|in the middle|only))',
      "i (?:{utterly}|fully|wholeheartedly) agree|(?:i )?couldn't agree more",
    ],
  },
  {
    // Plain agreement is an answer when the user asked whether they were right.
    kind: 'agreement',
    place: 'opening',
    allowedBy: ['verdict'],
    phrases: [
      '{youAre} (?:right|correct|spot[- ]on)(?:{end}| (?:to|that|about|on (?:both|all|that|this)))',
      '{start}(?:oh,? )?(?:(?:yes|yeah|yep)[,!]? ?(?:[—–-] ?)?)?(?:exactly|precisely|bingo|spot[- ]on|so true|totally fair|fair enough)(?: right| this)?{stop}',
      '{start}(?:oh,? )?(?:absolutely|totally)(?=!| ?[—–]| - )',
      "(?:yes|yeah|yep|exactly)[,.!]? ?(?:[—–-] ?)?you(?:'ve)? got it{end}",
      "you(?:'ve)? got it (?:exactly|right){end}",
      '{thatIs} (?:{utterly} (?:it|right|correct|true)|it exactly|totally fair|completely fair){end}',
      '(?:oh (?:my )?god|omg|holy {word}|oh (?:wow|fuck|shit|man)|hell|god)[,.!]? yes',
      'yes[,!]? yes',
      'that makes (?:perfect|total|complete|so much) sense',
    ],
    // Owning up to a mistake is feedback, not accommodation.
    unless: /\b(?:i (?:was wrong|made|missed|mis\w+|overlooked)|my (?:mistake|error|earlier|previous))/,
  },
];
