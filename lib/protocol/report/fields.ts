/** The fields of `Overlay Turn Report:`, each with the ways models name it. Patterns ignore letter case. */

export const SECTION_LABELS = {
  adherenceSection: '(?:directive )?adherence(?: assessment)?',
  integritySection: '(?:data )?integrity(?: check| flags)?',
  uncertaintySection: 'uncertainty accounting',
  violationsSection: '(?:constraint )?violations(?: detected| found)?',
  confidenceSection: 'confidence flag',
};

export const ADHERENCE_LABELS = {
  signal: 'signal[- /](?:over[- ]|to[- ]|vs\\.? )?noise(?: mandate)?',
  stance: 'non[- ]?accommodat(?:ive|ing|ion)(?: stance)?',
  descriptive: 'descriptive(?:,? (?:vs\\.?|versus|not|over) |[/-](?:vs-)?)prescriptive(?: constraint)?',
  verbosity: 'verbosity(?: bounds?)?',
  elaboration: 'no unsolicited elaboration',
  marking: '(?:explicit )?uncertainty mark(?:ing|ed)(?: \\(?(?:if|where) applicable\\)?)?',
};

export const INTEGRITY_LABELS = {
  smoothing: 'smoothing(?: detected)?',
  guessing: '(?:inferred(?:(?: or | ?/ ?)guessed)?|guessed)(?: content)?(?: detected)?',
  softening: '(?:withheld(?:(?: or | ?/ ?)softened)?|softened)(?: critique)?(?: detected)?',
  agenda: 'agenda(?:[- ]bearing)?(?: phrasing| language)?(?: detected)?',
};

export const VIOLATION_LABELS = {
  directive: 'directive(?: violated)?|violated directive',
  nature: 'nature(?: of (?:the )?violation)?',
  severity: 'severity',
};

export const OTHER_LABELS = {
  /** Without its "No", the directive's yes and no change places. */
  elaborationFound: 'unsolicited elaboration(?: detected)?',
  present: 'uncertainty(?: present)?|present(?= ?[:?])',
  stated: '(?:if (?:yes|so)[,:]? )?(?:explicitly stated|stated explicitly|stated)',
  location: 'locations?(?:\\(s\\))?(?: in (?:the )?response)?',
  confidence: '(?:overall )?confidence(?: level)?',
  basis: 'basis',
};

export type AdherenceField = keyof typeof ADHERENCE_LABELS;
export type IntegrityField = keyof typeof INTEGRITY_LABELS;

export const ADHERENCE_FIELDS = Object.keys(ADHERENCE_LABELS) as AdherenceField[];
export const INTEGRITY_FIELDS = Object.keys(INTEGRITY_LABELS) as IntegrityField[];
