/**
 * The only words that a report quotes from attribute values. A list of what to hide could never be complete:
 * sites put file names, titles and account names in test ids, ids and labels.
 */
const INTERFACE_WORDS = new Set(
  `action actions active alert answer app area article assistant attach attachment author bar block
  body bottom box btn bubble button cancel chat chatgpt claude closed cm code column complete composer
  container content contents controls conversation copy dialog dictate disabled edit editor empty
  error failed failure false feed field file font footer form group header hidden home hub human in
  input item layout list listbox log main markdown menu message messages mirror mobile model
  navigation new none notice notices only open page pending placeholder plaintext pre presentation
  primary progress prompt prose query question region reply response result role root row scroll
  search searchbox send shell sidebar sizer slot spacer speech sr standard start state static status
  stop streaming submit surface text textarea textbox thread tiptap toolbar transcript true turn
  unified user voice whitespace wrap wrapper`.split(/\s+/),
);

const LONGEST_VALUE = 6;
/** Runs of letters and digits, also split where the case changes. */
const WORD = /\p{Lu}?[\p{Ll}\p{Lo}\p{M}\p{N}]+|[\p{L}\p{N}]+/gu;

/** A value with each word that is not a common interface word as `*`, and with no other punctuation than `-_:`. */
export function maskValue(value: string): string {
  const words = value.match(WORD) ?? [];
  if (words.length > LONGEST_VALUE || /[^\p{L}\p{M}\p{N}_:-]/u.test(value)) return '*';
  return value
    .replace(WORD, (word) => (INTERFACE_WORDS.has(word.toLowerCase()) ? word : '*'))
    .replace(/\*[*_:-]*\*/g, '*');
}

/** Names of tags and attributes are a developer's, but generated ones can hold an id. */
export function maskName(name: string): string {
  return /^h[1-6]$/.test(name) ? name : name.replace(/[^-]*[^a-z-][^-]*/g, '*');
}

/** Whether a value says what an element is, rather than which one it is or what the user put in it. */
export function isInterfaceValue(value: string): boolean {
  return value !== '' && maskValue(value) === value;
}
