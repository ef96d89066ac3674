import type { MathNode } from '@/lib/shared/collected/pieces';

const SIGNS: Record<string, string> = { '\\': '\\backslash ', '^': '\\text{\\^{}}', '~': '\\sim ' };
const ACCENTS: Record<string, string> = {
  '^': 'hat',
  ˆ: 'hat',
  '~': 'tilde',
  '˜': 'tilde',
  ˉ: 'bar',
  '¯': 'overline',
  '‾': 'overline',
  '˙': 'dot',
  '¨': 'ddot',
  '\u20d7': 'vec',
  '→': 'overrightarrow',
  '⏞': 'overbrace',
};
const VARIANTS: Record<string, string> = {
  bold: 'mathbf',
  'bold-italic': 'boldsymbol',
  'double-struck': 'mathbb',
  script: 'mathcal',
  fraktur: 'mathfrak',
  'sans-serif': 'mathsf',
  monospace: 'mathtt',
};

/** Without the invisible operators, such as "times". */
const signs = (text: string): string =>
  text
    .trim()
    .replace(/[\u2061-\u2064]/g, '')
    .replace(/[\\^~{}$%&#_]/g, (sign) => SIGNS[sign] ?? `\\${sign}`);

const words = (text: string): string =>
  `\\text{${text.replace(/[\\^~{}$%&#_]/g, (sign) => (sign === '\\' ? '\\textbackslash ' : /[~^]/.test(sign) ? `\\${sign}{}` : `\\${sign}`))}}`;

function token(node: MathNode): string {
  const text = signs(node.text);
  const variant = VARIANTS[node.attributes.mathvariant ?? ''];
  if (variant) return `\\${variant}{${text}}`;
  return /^\p{L}{2,}$/u.test(text) ? `\\operatorname{${text}}` : text;
}

function multiscripts([base, ...scripts]: MathNode[]): string {
  const pairs = (nodes: MathNode[]): string =>
    nodes.map((node, index) => `${index % 2 ? '^' : '{}_'}{${write(node)}}`).join('');
  const at = scripts.findIndex(({ tag }) => tag === 'mprescripts');
  const [after, before] = at < 0 ? [scripts, []] : [scripts.slice(0, at), scripts.slice(at + 1)];
  return `${pairs(before)}${base ? write(base) : ''}${pairs(after)}`;
}

function write(node: MathNode): string {
  const { tag, children, text } = node;
  const parts = children.map(write);
  const [first = '', second = '', third = ''] = parts;
  const base = [...first].length === 1 ? first : `{${first}}`;
  const mark = children[1]?.text.trim() ?? '';
  switch (tag) {
    case 'mi':
    case 'mn':
    case 'mo':
      return token(node);
    case 'mtext':
    case 'ms':
      return words(text);
    case 'mspace':
      return '\\ ';
    case 'mfrac':
      return Number.parseFloat(node.attributes.linethickness ?? '') === 0
        ? `{${first} \\atop ${second}}`
        : `\\frac{${first}}{${second}}`;
    case 'msqrt':
      return `\\sqrt{${parts.join('')}}`;
    case 'mroot':
      return `\\sqrt[{${second}}]{${first}}`;
    case 'msup':
      return `${base}^{${second}}`;
    case 'msub':
      return `${base}_{${second}}`;
    case 'msubsup':
      return `${base}_{${second}}^{${third}}`;
    case 'mover':
      return ACCENTS[mark] ? `\\${ACCENTS[mark]}{${first}}` : `\\overset{${second}}{${first}}`;
    case 'munder':
      return /^[‾¯_]$/.test(mark) ? `\\underline{${first}}` : `\\underset{${second}}{${first}}`;
    case 'munderover':
      return `\\mathop{${first}}\\limits_{${second}}^{${third}}`;
    case 'mmultiscripts':
      return multiscripts(children);
    case 'mtable':
      return `\\begin{matrix}${parts.join(' \\\\ ')}\\end{matrix}`;
    case 'mtr':
    case 'mlabeledtr':
      return parts.join(' & ');
    case 'mfenced':
      return (
        signs(node.attributes.open ?? '(') +
        parts.join(node.attributes.separators?.[0] ?? ',') +
        signs(node.attributes.close ?? ')')
      );
    case 'menclose': {
      const notation = node.attributes.notation ?? '';
      const command = /strike/.test(notation)
        ? 'cancel'
        : /box|circle/.test(notation)
          ? 'boxed'
          : notation === 'bottom'
            ? 'underline'
            : 'overline';
      return `\\${command}{${parts.join('')}}`;
    }
    case 'semantics':
    case 'maction':
      return first;
    case 'mphantom':
      return '';
    default:
      return children.length > 0 ? parts.join('') : signs(text);
  }
}

/** A formula's TeX. For one that the page holds only as MathML, this is TeX with the same meaning. */
export const texOf = (source: string | MathNode): string =>
  typeof source === 'string' ? source : write(source);
