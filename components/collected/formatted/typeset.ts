import katex, { type KatexOptions } from 'katex';
import 'katex/dist/katex.min.css';

interface TreeNode {
  attributes?: Record<string, string>;
  children?: TreeNode[];
  toNode(): HTMLElement;
}

const { __renderToDomTree: buildTree } = katex as unknown as {
  __renderToDomTree(tex: string, options: KatexOptions): TreeNode;
};
const LARGEST_EM = 20;

/** KaTeX gives a few nodes, such as the arrow of \vec, a style attribute, which our content security policy refuses. */
function styleByScript(node: TreeNode): void {
  node.children?.forEach(styleByScript);
  const { style, ...others } = node.attributes ?? {};
  if (!style) return;
  const build = node.toNode.bind(node);
  node.attributes = others;
  node.toNode = () => {
    const element = build();
    element.style.cssText = style;
    return element;
  };
}

/** Throws on TeX that it cannot read. Without `trust`, a formula can neither link nor load anything. */
export function typeset(tex: string, displayMode: boolean): HTMLElement {
  const tree = buildTree(tex, { displayMode, trust: false, strict: false, maxSize: LARGEST_EM });
  styleByScript(tree);
  return tree.toNode();
}
