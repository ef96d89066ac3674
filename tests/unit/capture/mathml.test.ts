import { DOMParser } from '@xmldom/xmldom';
import * as fc from 'fast-check';
import katex from 'katex';
import { expect, it } from 'vitest';
import { readMathml } from '@/lib/tab/features/collect/capture/read-maths';
import { texOf } from '@/lib/worker/page-markdown/mathml';

const tex = String.raw;
const texOfMathml = (markup: string) =>
  texOf(readMathml(new DOMParser().parseFromString(markup, 'text/xml').documentElement as never));
const mathmlOf = (source: string) =>
  katex
    .renderToString(source, { output: 'mathml', strict: false })
    .replace(/<annotation.*<\/annotation>/s, '');

it.each([
  [tex`\frac{n^2-1}{3}`, tex`\frac{n^{2}−1}{3}`],
  [tex`\sqrt[3]{x_i^2}<\{5\%\}`, tex`\sqrt[{3}]{x_{i}^{2}}<\{5\%\}`],
  [tex`\binom{n}{k}`, tex`({n \atop k})`],
  [tex`\sin\vec{v}\in\mathbb{R}\text{ a\_b}`, tex`\operatorname{sin}\vec{v}∈\mathbb{R}\text{ a\_b}`],
  [tex`\begin{bmatrix}a&b\\c&d\end{bmatrix}`, tex`[\begin{matrix}a & b \\ c & d\end{matrix}]`],
  [tex`\cancel{x}\phantom{y}`, tex`\cancel{x}`],
])('%s is read from its MathML', (source, read) =>
  expect(texOfMathml(mathmlOf(source)).replaceAll('\u00a0', ' ')).toBe(read),
);

it('puts an isotope’s numbers before it', () =>
  expect(
    texOfMathml(
      '<math><mmultiscripts><mi>C</mi><mprescripts></mprescripts><mn>6</mn><mn>14</mn></mmultiscripts></math>',
    ),
  ).toBe('{}_{6}^{14}C'));

it('gives TeX that is typeset with the same signs in the same structure', async () => {
  const { formula } = fc.letrec<{ formula: string }>((tie) => ({
    formula: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('x', '12', tex`\alpha`, tex`\#`, tex`\&`, 'a<b'),
      fc
        .tuple(
          fc.constantFrom(tex`\frac{A}{B}`, '{A}^{B}', '{A}_{B}', tex`\sqrt[{A}]{B}`, tex`\hat{A}+B`),
          tie('formula'),
          tie('formula'),
        )
        .map(([form, a, b]) => form.replace(/[AB]/g, (place) => (place === 'A' ? a : b))),
    ),
  }));
  const structure = (mathml: string) => mathml.replace(/<\/?(?:mrow|mi|mn|mo)\b[^>]*>/g, '');
  const property = fc.property(formula, (source) => {
    expect(structure(mathmlOf(texOfMathml(mathmlOf(source))))).toBe(structure(mathmlOf(source)));
  });
  await fc.assert(property, { seed: 14, numRuns: 200 });
});
