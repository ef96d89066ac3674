import type { Composer } from '../composer';
import type { Site, TaughtLayout } from '../types';
import { findVisible, isVisible } from '../visible';
import { type ControlRoles, createControlRoles, faceOf, type Scene } from './control-roles';
import { createEditorPicker, type EditorPicker, findFields } from './pick-editor';
import { ancestorsOf, controlsIn, findBox, isEmptyField } from './surroundings';

/** How a part of the composer was found. */
export type Source = 'layout' | 'taught' | 'structure';

export interface Guesser {
  locate(known: Composer | undefined): Composer | undefined;
  /** Takes in a change of the page. Returns whether the composer has to be located again. */
  reconsider(): boolean;
  teach(layout: TaughtLayout | undefined): void;
  /** For the composer last located. */
  sources(): { editor?: Source; send?: Source };
  roles: ControlRoles;
  picker: EditorPicker;
}

interface ChatFacts {
  hasMessages(): boolean;
  /** Nothing has been sent yet, so no reply can be in progress. */
  isUnused(): boolean;
  isSending(): boolean;
}

/** Completes what the known layouts found: first from what the user taught, then from the page's structure. */
export function createGuesser(site: Site, chat: ChatFacts): Guesser {
  const picker = createEditorPicker(site, chat.hasMessages);
  const roles = createControlRoles();
  let taught: TaughtLayout | undefined;
  let fields: HTMLElement[] = [];
  let current: { composer: Composer; known?: Composer; base?: Composer } | undefined;

  const sceneOf = ({ box, editor }: Composer): Scene => ({
    controls: controlsIn(box),
    isBlank: isEmptyField(editor),
  });

  function findTaughtSend(editor: HTMLElement): HTMLElement | undefined {
    const { send, sendFace } = taught ?? {};
    if (!send) return undefined;
    const matches = [...document.querySelectorAll<HTMLElement>(send)].filter(
      (control) => faceOf(control) === sendFace && isVisible(control),
    );
    const around = ancestorsOf(editor).find((ancestor) => matches.some((match) => ancestor.contains(match)));
    // An edit box's Send can look the same, and is nearer to a field of its own.
    const isShared = fields.some((field) => field !== editor && around?.contains(field));
    return isShared ? undefined : matches.findLast((match) => around?.contains(match));
  }

  /** `base` is the known composer, where it has the same editor. */
  function build(editor: HTMLElement, base: Composer | undefined): Composer {
    const isBoxKnown = base !== undefined && base.box !== editor;
    const findKnownSend = (scene: Scene): HTMLElement | undefined => {
      const send = base?.findSend();
      return send && send !== roles.findStop(scene) ? send : undefined;
    };
    const composer: Composer = {
      editor,
      box: isBoxKnown ? base.box : findBox(editor),
      layout: base?.layout,
      insertion: base?.insertion ?? ['text', 'nodes'],
      mayQueue: base?.mayQueue,
      showsIdle: () => base?.showsIdle() ?? false,
      findSend() {
        const scene = sceneOf(composer);
        return findTaughtSend(editor) ?? findKnownSend(scene) ?? roles.findSend(scene);
      },
      showsStop() {
        if (composer.showsIdle() || findTaughtSend(editor)) return false;
        const scene = sceneOf(composer);
        if (!base?.showsStop()) return roles.findStop(scene) !== undefined;
        // Shell's Stop is known only as a button that is not Send, which a changed Send is too.
        const slot = findVisible(base.box, site.composers.find(({ name }) => name === base.layout)?.stop);
        return !(slot && roles.isSurelySend(slot)) && (scene.isBlank || !chat.isUnused());
      },
    };
    return composer;
  }

  function locate(known: Composer | undefined): Composer | undefined {
    if (current && current.known === known && isVisible(current.composer.editor)) return current.composer;
    fields = findFields();
    const picked = taught || !known ? picker.pick(taught?.editor) : undefined;
    const editor = taught && picked?.matches(taught.editor) ? picked : (known?.editor ?? picked);
    const base = known?.editor === editor ? known : undefined;
    current = editor && { composer: build(editor, base), known, base };
    return current?.composer;
  }

  return {
    locate,
    roles,
    picker,
    reconsider() {
      if (!current) return false;
      const { composer, base } = current;
      const scene = sceneOf(composer);
      roles.watch(scene, chat.isSending());
      const isBoxKnown = base !== undefined && base.box !== base.editor;
      if (isBoxKnown && !taught) return false;
      const now = findFields();
      const isSame = now.length === fields.length && now.every((field, index) => field === fields[index]);
      // Controls can mount after their editor, and outside a guessed box. A known box is never guessed again,
      // so asking for another look at it would loop.
      const isBoxRight = (): unknown =>
        isBoxKnown ||
        composer.findSend() ||
        composer.showsStop() ||
        findBox(composer.editor) === composer.box;
      if (isSame && isBoxRight()) return false;
      current = undefined;
      return true;
    },
    teach(layout) {
      taught = layout;
      current = undefined;
    },
    sources() {
      if (!current) return {};
      const { composer, base } = current;
      const send = composer.findSend();
      const isTaught = taught !== undefined && composer.editor.matches(taught.editor);
      const sendSource = (): Source => {
        if (send === findTaughtSend(composer.editor)) return 'taught';
        return send === base?.findSend() ? 'layout' : 'structure';
      };
      return { editor: isTaught ? 'taught' : base ? 'layout' : 'structure', send: send && sendSource() };
    },
  };
}
