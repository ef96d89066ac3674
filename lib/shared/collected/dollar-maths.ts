const BETWEEN_DOLLARS = /^\$(?!\s)((?:\\.|[^$\\\n`])+)(?<!\s)\$(?!\d)/;
/** "$10 or 20$", and "$HOME/$USER". */
const NOT_MATHS = /^\$[\d.,]+ \p{L}{2}[^\\^_=$]*\$|^\$[^$]*[/,:;(=+-]\$[\w{]/u;

/** The formula between single dollars that `source` starts with. Prices and shell variables are none. */
export function readDollarMaths(source: string): { raw: string; tex: string } | undefined {
  const [raw, tex] = BETWEEN_DOLLARS.exec(source) ?? [];
  return raw && tex && !NOT_MATHS.test(source) ? { raw, tex } : undefined;
}
