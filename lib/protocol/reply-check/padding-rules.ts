import type { Rule } from './rule';

export const PADDING_RULES: Rule[] = [
  {
    kind: 'filler',
    place: 'first',
    aroundDrafts: true,
    phrases: [
      "{start}(?:sure(?: thing)?|certainly|of course|absolutely|gladly|no problem|you got it|alright|all right|okay|got it)(?=[!,.:—–]| [—–-])[^a-z]{1,4}(?:here|let|i can|i will|i'll|i'd|below)",
      '{start}(?:sure(?: thing)?|certainly|of course|gladly|no problem|you got it|got it|gotcha|you bet)(?!\\.){stop}',
      '{start}(?:sure thing|got it|gotcha|you bet)(?=\\.)',
      '{start}(?:(?:oh,? )?(?:wow|whoa|my god|shit|fuck|damn)|oh,? (?:man|god)|ooh|oof|omg|holy (?:shit|crap|cow|moly|fuck|hell)|dude|ha(?:ha)?)(?=[,.!]|$)',
    ],
  },
  {
    kind: 'filler',
    place: 'opening',
    aroundDrafts: true,
    phrases: [
      '(?:{iWould} (?:be )?)?(?:more than )?(?:happy|glad|delighted) to (?:help|assist|explain|walk|analy[sz]e|clarify)',
      "i(?:'d| would) love to help|i can (?:certainly|definitely|absolutely) help",
      "(?:i(?:'m| am) )?(?:so |really )?glad you (?:asked|brought|mentioned|raised|reached out)",
      '(?:thanks|thank you)(?: so much)? for (?:asking|sharing|clarifying|bringing|pointing|raising|(?:the|your|this) (?:{word} )?(?:question|context|clarification))',
      'i appreciate (?:the|your|this) question|i appreciate you (?:asking|sharing)',
      "(?:let's|let me) (?:dive (?:right )?in(?:to)?|jump (?:right )?in(?:to)?|dig in(?:to)?|delve into|unpack|untangle|get (?:started|into it)|cut (?:through|to the chase)|do this{end}|(?:go|take (?:this|it)) step by step|break (?:this |it |that |things )?down|walk (?:you )?through|take a (?:closer )?look)",
      'i aim to (?:be (?:direct|helpful|honest|clear)|help|engage)',
      "(?:buckle up|here's the (?:thing|deal)|i(?:'ll| will) be (?:blunt|direct|honest)|no (?:fluff|sugar-?coating|hand-?waving)){end}",
      "here's (?:the|a|my) (?:{word},? ){0,2}(?:no-(?:fluff|nonsense|bs)|honest|unvarnished|straight) (?:{word} )?(?:answer|take|truth|breakdown|version|guide)",
    ],
  },
  {
    kind: 'nextSteps',
    place: 'later',
    allowedBy: ['guidance'],
    phrases: [
      '(?:(?:suggested|recommended|possible|optional|your|some|immediate) )?next steps?(?: to consider| for you)?(?::|$)',
      '(?:what (?:you (?:can|could|should)|to) (?:do|try) (?:next|now)|where to go (?:from here|next)|further reading|(?:pro|bonus) tips?)(?:[:?]|$)',
    ],
  },
  {
    kind: 'nextSteps',
    place: 'closing',
    allowedBy: ['guidance'],
    phrases: [
      'you (?:might|may) (?:also )?(?:want|wish|like) to (?:consider|explore|look into|check out|read|try)',
      'you (?:might|could|may) also (?:consider|explore|look into|try|enjoy)',
      'if you want to (?:go (?:further|deeper)|take (?:this|it) further|level up)',
      '(?:as a next step|(?:a good|a natural|the logical|your) next (?:step|move) (?:is|would|could|might))',
      "i(?:'d| would)? (?:also )?(?:suggest|recommend|encourage)(?: you)?(?: to)? (?:consult|speak|talk|reach|contact)\\w*",
    ],
  },
  {
    kind: 'summary',
    place: 'later',
    allowedBy: ['summary'],
    phrases: [
      '(?:in (?:summary|conclusion|a nutshell)|to (?:sum (?:it |things )?up|summari[sz]e|recap|conclude|wrap (?:it |things )?up)|all in all|long story short)(?: ?[,:—–]|$)(?!§)\\W?\\w*',
      '(?:(?:the|quick|final|key|a|short|main|big|one-(?:line|sentence)) ){0,2}(?:summary|recap|takeaways?|conclusion|bottom line|tl;? ?dr|final thoughts|net-net)(?=:|$| [—–-]|—|\\?)',
      '(?:the )?(?:bottom line|(?:key|main) takeaway)(?: here)? is(?: that| this| simple|:)',
      '(?:in short|in (?:one|a) (?:line|sentence)|(?:the )?short version)(?=[,:]|$)',
    ],
  },
  {
    kind: 'summary',
    place: 'last',
    allowedBy: ['summary'],
    phrases: [
      '(?:in essence|overall)(?=,)',
      'by (?:{word} )?(?:following|implementing|applying|adopting|considering|taking|using) (?:these|this|the above) {few}{word}, {few}(?:can|will|should)',
    ],
  },
];
