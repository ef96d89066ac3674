/**
 * Translates the page into a made-up language, and goes on translating what is added or changed. Sent to the page as source.
 * With `marks` it works as Chrome does: `<font>` wrappers replace text nodes, and `<html>` gets a class and a `lang`.
 * Without, only the text changes, as with some translator extensions.
 */
export function translatePage(marks: boolean): void {
  const DELAY_MS = 30;
  const LEFT_ALONE = 'script, style, textarea, code, [contenteditable=true], [translate=no], .notranslate';
  const translations = new WeakMap<Text, string>();
  const wrappers = new WeakMap<Node, HTMLElement>();

  // Numbers, punctuation and short capitals such as "ACK" survive a real translation too.
  const translate = (text: string) =>
    text.replace(/\p{L}{2,}/gu, (word) =>
      /^[A-Z]{2,3}$/.test(word) ? word : `${word.slice(0, 1)}u${word.slice(1)}o`,
    );

  function translateNode(node: Text) {
    const wrapper = wrappers.get(node);
    if (wrapper) return wrapper.firstElementChild?.replaceChildren(translate(node.data));
    if (!node.isConnected || !node.data.trim() || translations.get(node) === node.data) return;
    if (node.parentElement?.closest(`${LEFT_ALONE}, font`)) return;
    if (!marks) {
      node.data = translate(node.data);
      translations.set(node, node.data);
      return;
    }
    const [outer, inner] = [document.createElement('font'), document.createElement('font')];
    for (const font of [outer, inner]) font.style.verticalAlign = 'inherit';
    inner.append(translate(node.data));
    outer.append(inner);
    node.replaceWith(outer);
    wrappers.set(node, outer);
    observer.observe(node, { characterData: true });
  }

  function translateTree(root: Node) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    const nodes = root instanceof Text ? [root] : [];
    while (walker.nextNode()) nodes.push(walker.currentNode as Text);
    nodes.forEach(translateNode);
  }

  const observer = new MutationObserver((records) => {
    const changed = records.flatMap(({ type, target, addedNodes }) =>
      type === 'characterData' ? [target] : Array.from(addedNodes),
    );
    setTimeout(() => changed.forEach(translateTree), DELAY_MS);
  });

  if (marks) {
    document.documentElement.lang = 'es';
    document.documentElement.classList.add('translated-ltr');
    // React still holds the replaced text nodes, and would crash on moving one.
    const { removeChild, insertBefore } = Node.prototype;
    const shown = <T extends Node | null>(node: T) => ((node && wrappers.get(node)) ?? node) as T;
    Node.prototype.removeChild = function <T extends Node>(child: T) {
      return removeChild.call(this, shown(child)) as T;
    };
    Node.prototype.insertBefore = function <T extends Node>(node: T, before: Node | null) {
      return insertBefore.call(this, shown(node), shown(before)) as T;
    };
  }
  translateTree(document.body);
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
}
