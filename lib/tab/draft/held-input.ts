import { isEnter, keyGesture } from '../send/gesture';
import { copyKey } from './own-events';

/** One thing that the user did while the draft was ours. */
export type HeldInput = { text: string; files?: File[]; html?: string } | { key: KeyboardEventInit };

const EDITING_KEY = /^(?:Backspace|Delete|Home|End|Arrow\w+)$/;
/** These accept or close a completion, and walk a template's fields. */
const COMMAND_KEY = /^(?:Tab|Escape)$/;
/** Select all, copy, cut, undo, redo and formatting, by key code so that any alphabet has them. */
const EDITING_CHORDS = 'ACXZYBI';

/** What to keep of a key. A paste has an event of its own, and a key that may mean Send is held as a gesture. */
export function heldKey(event: KeyboardEvent): HeldInput | undefined {
  const { key, keyCode, ctrlKey, altKey, metaKey, isComposing } = event;
  if (isComposing || keyCode === 229 || keyGesture(event)) return undefined;
  if (isEnter(event)) return { text: '\n' };
  // AltGr types characters, and Windows reports it as Ctrl+Alt.
  const isChord = metaKey || ((ctrlKey || altKey) && !event.getModifierState('AltGraph'));
  if (!isChord && [...key].length === 1) return { text: key };
  const isEditingChord = isChord && !altKey && EDITING_CHORDS.includes(String.fromCharCode(keyCode));
  const isHeld = EDITING_KEY.test(key) || isEditingChord || (!isChord && COMMAND_KEY.test(key));
  return isHeld ? { key: copyKey(event) } : undefined;
}

/** A paste or a drop. Its data can be read only during the event. */
export function heldTransfer(data: DataTransfer | null): HeldInput {
  const [text = '', html = ''] = ['text/plain', 'text/html'].map((type) => data?.getData(type));
  return { text, html, files: [...(data?.files ?? [])] };
}

/** An editing command, or the arguments of `Selection.modify`. */
type Effect = string | [alter: string, direction: string, granularity: string];

/** What the browser would have done for a key that the editor leaves to it. */
export function defaultActionOf({
  key = '',
  keyCode = 0,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: KeyboardEventInit): Effect | undefined {
  if (key === 'Backspace') return 'delete';
  if (key === 'Delete') return 'forwardDelete';
  if (!EDITING_KEY.test(key)) {
    const commands = ['selectAll', 'copy', 'cut', shiftKey ? 'redo' : 'undo', 'redo'];
    return commands[EDITING_CHORDS.indexOf(String.fromCharCode(keyCode))];
  }
  const alter = shiftKey ? 'extend' : 'move';
  if (/Left|Right/.test(key))
    return [
      alter,
      key.slice(5).toLowerCase(),
      metaKey ? 'lineboundary' : ctrlKey || altKey ? 'word' : 'character',
    ];
  const unit = ctrlKey || metaKey ? 'documentboundary' : key.startsWith('Arrow') ? 'line' : 'lineboundary';
  return [alter, /Home|Up/.test(key) ? 'backward' : 'forward', unit];
}
