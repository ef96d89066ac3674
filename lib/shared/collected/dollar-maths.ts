const BETWEEN_DOLLARS = /^\$(?!\s)((?:\\.|[^$\\\n`])+)(?<!\s)\$(?!\d)/;
/** "$10 or 20$", "$5/month or 4$", "$HOME/$USER" and "${a}${b}". */
const NOT_MATHS =
  /^\$[\d.,]+(?: \p{L}{2}|[^\\^_=+$]{0,80}[ (/]\p{L}{3})[^\\^_=$]*\$|^\$[^$]*[/,.:;([=+-]\$[\w{]|^\$\{\w+\}\$\{/u;

/** The formula between single dollars that `source` starts with. Prices and shell variables are none. */
export function readDollarMaths(
  source: string,
  before: string = '',
): { raw: string; tex: string } | undefined {
  const [raw, tex] = BETWEEN_DOLLARS.exec(source) ?? [];
  if (!raw || !tex || NOT_MATHS.test(source)) return undefined;
  // "5$-10$" is a range of prices, and "H$_2$O" a formula.
  return /[a-z\d]/i.test(before) && /^[^\\^_]{2,}$/.test(tex) ? undefined : { raw, tex };
}
