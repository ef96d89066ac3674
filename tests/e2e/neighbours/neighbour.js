// A second extension of the kinds that people run beside ours. A test chooses what it is through the page:
// `localStorage.neighbour` names the copy that acts, its kind, and the target of its capturing key listener.
const { name } = chrome.runtime.getManifest();
const { kind, on } = JSON.parse(localStorage.getItem('neighbour') ?? '{}')[name] ?? {};
const LINE = 'Answer briefly.';
const EDITOR = '[contenteditable=true], form textarea';
const SEND = 'form button[type=submit], [data-testid=chat-input-send], [data-testid=send-button]';

function take(event) {
  event.preventDefault();
  event.stopImmediatePropagation();
}

let isAtWork = false;

/** Its own key or click, which it does not answer. */
function asOwn(act) {
  isAtWork = true;
  act();
  isAtWork = false;
}

function pressEnter(editor, modifiers) {
  const key = { key: 'Enter', code: 'Enter', keyCode: 13, bubbles: true, cancelable: true };
  asOwn(() => editor.dispatchEvent(new KeyboardEvent('keydown', { ...key, ...modifiers })));
}

const clickSend = () =>
  asOwn(() => [...document.querySelectorAll(SEND)].find((send) => send.checkVisibility())?.click());

function write(editor, text, isAtStart) {
  editor.focus();
  getSelection().collapse(
    isAtStart ? editor.firstChild : editor.lastChild,
    isAtStart ? 0 : editor.lastChild.childNodes.length,
  );
  for (const [index, line] of text.split('\n').entries()) {
    if (index > 0) document.execCommand('insertParagraph');
    if (line) document.execCommand('insertText', false, line);
  }
}

/** Enter breaks the line, and Ctrl+Enter sends. Most such extensions ignore replayed keys. */
const swapper = (send, heedsScripts) => (event, editor) => {
  if (!event.isTrusted && !heedsScripts) return;
  take(event);
  if (event.ctrlKey) send(editor);
  else pressEnter(editor, { shiftKey: true });
};

/** Looks something up, adds it to the draft, and sends. It answers replayed keys too. */
const injector =
  (isAtStart, send = clickSend) =>
  (event, editor) => {
    take(event);
    setTimeout(() => {
      write(editor, isAtStart ? `${LINE}\n` : `\n${LINE}`, isAtStart);
      // As long as one real extension is known to wait for the site.
      setTimeout(() => send(editor), 500);
    }, 300);
  };

const ON_ENTER = {
  swapper: swapper(pressEnter),
  'clicking swapper': swapper(clickSend),
  'thorough swapper': swapper(pressEnter, true),
  // In a plain field, a key that the site never hears breaks the line.
  'quiet swapper': (event) => event.isTrusted && !event.ctrlKey && event.stopPropagation(),
  'key injector': injector(false, pressEnter),
  'thorough injector': injector(true),
  'passing injector': (event, editor) => event.isTrusted && write(editor, `${LINE}\n`, true),
  injector: injector(false),
  'front injector': injector(true),
  // A list of saved prompts, open while the draft ends in ";;". Enter picks one.
  picker(event, editor) {
    if (!event.isTrusted || !editor.textContent.endsWith(';;')) return;
    take(event);
    write(editor, ' picked');
  },
};

function onKeyDown(event) {
  const editor = event.target.closest?.(EDITOR);
  if (editor && !isAtWork && event.key === 'Enter' && !event.shiftKey && !event.isComposing)
    ON_ENTER[kind](event, editor);
}

function start() {
  // Shows a test which copies hear a key that the extension under test keeps for itself.
  addEventListener(
    'keydown',
    ({ key }) => key === 'Enter' && sessionStorage.setItem(`${name} heard`, 'Enter'),
    true,
  );

  if (kind === 'thorough injector') {
    const onClick = (event) =>
      !isAtWork && event.target.closest(SEND) && ON_ENTER[kind](event, document.querySelector(EDITOR));
    addEventListener('click', onClick, true);
  }
  if (on === 'editor') {
    const attach = () => document.activeElement?.addEventListener('keydown', onKeyDown, true);
    addEventListener('focusin', attach, true);
    attach();
  } else if (on) (on === 'window' ? window : document).addEventListener('keydown', onKeyDown, true);
}

if (name === 'after') addEventListener('DOMContentLoaded', start);
// Several copies may be installed, of which the first to run acts.
else if (dispatchEvent(new Event('neighbour-started', { cancelable: true }))) {
  addEventListener('neighbour-started', (event) => event.preventDefault());
  start();
}
