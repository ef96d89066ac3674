// biome-ignore-all lint/performance/useDomNodeTextContent: tests read what a user sees.
// These functions are sent to the page as source, so each must stand alone.
import type { LayoutSelectors } from '../../sites/layouts.ts';

export function readDraft(selector: string): string {
  const editor = document.querySelector(selector);
  if (!editor) throw new Error(`No editor at ${selector}`);
  if (editor instanceof HTMLTextAreaElement) return editor.value;
  const textOf = (node: Node): string => {
    // The editors end an empty line with a break that is not part of the text.
    if (node instanceof HTMLBRElement)
      return node.matches('[class$=-trailingBreak], [data-lexical-managed-linebreak]') ? '' : '\n';
    return node instanceof Text ? node.data : Array.from(node.childNodes, textOf).join('');
  };
  return Array.from(editor.querySelectorAll('p, pre, h1, h2, h3, h4, h5, h6'), textOf).join('\n');
}

export function readVisibleTexts(selector: string): string[] {
  return Array.from(document.querySelectorAll<HTMLElement>(selector), (element) => element.innerText);
}

/** Focuses the editor, and says whether the focus was elsewhere. */
export function focusEditor(selector: string): boolean {
  const editor = document.querySelector<HTMLElement>(selector);
  if (!editor) throw new Error(`No editor at ${selector}`);
  if (document.activeElement === editor) return false;
  editor.focus();
  return true;
}

export function isEditable(selector: string): boolean {
  const editor = document.querySelector<HTMLElement>(selector);
  return Boolean(editor?.matches(':read-write') && editor.checkVisibility());
}

export function hasFinishedReply({
  stop,
  reply,
  imageReply,
  userBubble,
  sentFile,
}: LayoutSelectors): boolean {
  const replies = `${reply}, ${imageReply}`;
  const last = Array.from(document.querySelectorAll(`${userBubble}, ${sentFile}, ${replies}`)).at(-1);
  return Boolean(last?.matches(replies) && !document.querySelector(stop));
}

/** Chooses a file without the browser's dialog. */
export function chooseFile(selector: string, name: string): void {
  const input = document.querySelector<HTMLInputElement>(selector);
  if (!input) throw new Error(`No file input at ${selector}`);
  const transfer = new DataTransfer();
  transfer.items.add(new File(['A practice file'], name));
  input.files = transfer.files;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
}

export function readUiPart(part: string): string {
  const root = document.querySelector('sis-companion')?.shadowRoot;
  return Array.from(root?.querySelectorAll<HTMLElement>(`[data-part=${part}]`) ?? [])
    .filter((element) => element.checkVisibility())
    .map((element) => element.innerText)
    .join(' ')
    .replace(/\s+/g, ' ')
    .trim();
}

/** The centre of a control on the site or in the extension's UI. Throws if a click would miss it. */
export function findClickPoint(
  selector: string,
  { inUi, label, index = 0 }: { inUi?: boolean; label?: string; index?: number },
): { x: number; y: number } {
  const root = inUi ? document.querySelector('sis-companion')?.shadowRoot : document;
  const shown = Array.from(root?.querySelectorAll<HTMLElement>(selector) ?? []).filter((element) =>
    element.checkVisibility(),
  );
  const namesOf = (element: HTMLElement) => [
    element.ariaLabel,
    element.innerText.replace(/\s+/g, ' ').trim(),
  ];
  const target = shown.filter((element) => label === undefined || namesOf(element).includes(label)).at(index);
  if (!root || !target)
    throw new Error(`Not among: ${JSON.stringify(shown.flatMap(namesOf).filter(Boolean))}`);
  if (target.matches(':disabled')) throw new Error('It is disabled');
  target.scrollIntoView({ block: 'nearest', behavior: 'instant' });
  const box = target.getBoundingClientRect();
  const point = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const hit = root.elementFromPoint(point.x, point.y);
  if (!target.contains(hit)) throw new Error(`It is covered by ${hit?.outerHTML.slice(0, 200)}`);
  return point;
}
