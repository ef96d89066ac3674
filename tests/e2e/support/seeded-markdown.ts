import * as fc from 'fast-check';

/** What a person reads, to be escaped so that the page draws it as it stands. */
const LITERALS =
  String.raw`owl night 2*3*4 __init__.py snake_case _x_ **y** * \ \\server\share C:\dir\*.ini ~~no~~ ~5 $5 $10 5$ a|b [1] [a](b) [^1] <b> <sup>x</sup> &copy; # 1. - + > --- 漢字 مرحبا é`.split(
    ' ',
  );
const TEX = String.raw`x_1 \frac{n^2-1}{3} a*b*c \{x\} \vec{v} \mathbf{x}_{i}+\mathbf{y}_{j}`.split(' ');
const DISPLAYS = [String.raw`\begin{bmatrix} a & b \\ c & d \end{bmatrix}`, String.raw`\sum_{i=1}^n \|x_i\|`];

const some = <T>(item: fc.Arbitrary<T>, maxLength: number) => fc.array(item, { minLength: 1, maxLength });
const literal = fc.constantFrom(...LITERALS, '`').map((word) => word.replace(/[^\p{L}\p{N}\]()]/gu, '\\$&'));
const words = some(literal, 3).map((all) => all.join(' '));
const inline = fc.oneof(
  { arbitrary: words, weight: 4 },
  fc.tuple(fc.constantFrom('*', '**', '~~', '***'), words).map(([sign, text]) => `${sign}a ${text} z${sign}`),
  fc.constantFrom(
    '`a*b_c`',
    '`` a`b ``',
    '`<i>&amp;`',
    '10<sup>6</sup>',
    'H<sub>2</sub>O',
    'un*believ*able',
    '**bold `code` *both***',
  ),
  fc.constantFrom(...TEX).map((tex) => `\\(${tex}\\)`),
  fc
    .constantFrom('"cite"', '"cite-popover"')
    .map((kind) => `fact.[Bird Book +2](https://example.org/b ${kind})`),
  fc.constantFrom('', ' "reference"').map((kind) => `[the *docs*](https://example.org/d${kind})`),
);
const line = some(inline, 4).map((all) => all.join(' '));
const code = fc
  .tuple(
    fc.constantFrom('python', 'js', ''),
    some(fc.constantFrom('a = 2*3', '    return _x_ # <b>', '``` not a fence', '$y$ \\n'), 4),
  )
  .map(([language, lines]) => `~~~${language}\n${lines.join('\n')}\n~~~`);
const display = fc.constantFrom(...DISPLAYS).map((tex) => `$$${tex}$$`);
const table = some(fc.tuple(line, line), 3).map((rows) =>
  ['| Name | Size |', '| --- | ---: |', ...rows.map(([a, b]) => `| ${a} | ${b}<br>more |`)].join('\n'),
);

function list(depth: number): fc.Arbitrary<string> {
  const under = fc.oneof(
    { arbitrary: fc.constant(''), weight: 3 },
    code,
    display,
    ...(depth > 0 ? [list(depth - 1), list(depth - 1)] : []),
  );
  return fc
    .tuple(fc.constantFrom('- ', '1. ', '9. ', '- [x] ', '- [ ] '), some(fc.tuple(line, under), 3))
    .map(([marker, items]) => {
      const indent = ' '.repeat(marker.indexOf(' ') + 1);
      return items
        .map(([text, inner]) => marker + text + (inner && `\n\n${inner.replace(/^/gm, indent)}`))
        .join('\n');
    });
}

const block = fc.oneof(
  { arbitrary: some(line, 2).map((lines) => lines.join('\n')), weight: 3 },
  { arbitrary: list(2), weight: 2 },
  line.map((text) => `## ${text}`),
  fc.oneof(line, list(0)).map((text) => text.replace(/^/gm, '> ')),
  table,
  code,
  display,
  fc.constant('---'),
);

/** A reply of `count` blocks: maths, tables, nested lists, code, citations, and signs that are only text. */
export async function seededReply(seed: number, count: number): Promise<string> {
  return (await fc.sample(block, { seed, numRuns: count })).join('\n\n');
}
