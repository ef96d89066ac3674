import type { Site } from '../types';
import { isVisible } from '../visible';
import {
  controlsIn,
  FIELD,
  findBox,
  frameOf,
  inReadingOrder,
  isEmptyField,
  showsWords,
} from './surroundings';

/** Why a field is not the composer. */
export type Objection = 'stand-in' | 'code' | 'search' | 'edit-box' | 'out-of-place';

export interface EditorPicker {
  /** Fields that match `taught` come first. */
  pick(taught?: string): HTMLElement | undefined;
  objectionTo(field: HTMLElement): Objection | undefined;
}

const SEARCH =
  'search, nav, [role=search], [role=searchbox], [role=navigation], [enterkeyhint=search], [inputmode=search]';
const SEARCH_WORDS =
  /^(?:search|find|filter|such|recherch|busca|cerca|pesquis|поиск)|suchen$|検索$|^搜索|검색$/i;
const ELSEWHERE = 'dialog, header, aside, [role=dialog], [role=alertdialog], [role=banner]';
const HEADER_PX = 100;
const NARROWEST_PX = 280;
/** In a chat with messages, the composer ends this close to the bottom of the window. */
const DOCKED_PX = 180;

export function findFields(): HTMLElement[] {
  return [...document.querySelectorAll<HTMLElement>(FIELD)].filter(
    (field) =>
      !field.parentElement?.closest('[contenteditable]') &&
      // A textarea that a page keeps for measuring or copying is read-only or hidden. So is Claude's editor, briefly.
      (field.matches(':read-write') || field.matches('[role=textbox], .ProseMirror')) &&
      !field.closest('[aria-hidden=true] textarea') &&
      isVisible(field),
  );
}

function isLabelledAsSearch(field: HTMLElement): boolean {
  return ['aria-label', 'placeholder', 'data-placeholder'].some((name) =>
    SEARCH_WORDS.test(field.getAttribute(name) ?? ''),
  );
}

function isCode(field: HTMLElement, site: Site): boolean {
  return field.closest(site.codeBlock) !== null || getComputedStyle(field).whiteSpace === 'pre';
}

/** An edit box ends in Cancel and Send, spelt out, and sits among the messages. */
function looksLikeEditBox(field: HTMLElement): boolean {
  const lastTwo = inReadingOrder(controlsIn(findBox(field))).slice(-2);
  return lastTwo.every(showsWords) || Math.abs(innerHeight - frameOf(field).bottom) > DOCKED_PX;
}

/** Tells the composer's editor from the page's other fields, with no knowledge of the layout. */
export function createEditorPicker(site: Site, hasMessages: () => boolean): EditorPicker {
  const inTurn = site.transcripts.map(({ turn }) => turn).join();
  /** Judged at first sight, because the user can empty an edit box and fill the composer. */
  const firstSight = new WeakMap<HTMLElement, { hadText: boolean; isEditBox: boolean }>();
  let picked: HTMLElement | undefined;

  function atFirstSight(field: HTMLElement): { hadText: boolean; isEditBox: boolean } {
    let seen = firstSight.get(field);
    if (!seen) {
      const hadText = !isEmptyField(field);
      const isSecond = picked !== undefined && picked !== field && isVisible(picked);
      seen = { hadText, isEditBox: hadText && hasMessages() && (isSecond || looksLikeEditBox(field)) };
      firstSight.set(field, seen);
    }
    return seen;
  }

  function objectionTo(field: HTMLElement): Objection | undefined {
    if (field.matches(site.standIn)) return 'stand-in';
    if (isCode(field, site)) return 'code';
    if (field.closest(SEARCH)) return 'search';
    if (field.matches(site.editBox) || field.closest(inTurn) || atFirstSight(field).isEditBox)
      return 'edit-box';
    // The composer's own placeholder changes with the tool chosen, and can then speak of searching.
    if (field !== picked && isLabelledAsSearch(field)) return 'search';
    const { width, bottom } = frameOf(field);
    const isTooSmall = width < Math.min(NARROWEST_PX, innerWidth / 3);
    const isInHeader = bottom < Math.min(HEADER_PX, innerHeight / 4);
    return field.closest(ELSEWHERE) || isTooSmall || isInHeader ? 'out-of-place' : undefined;
  }

  /** The composer is low in the window, wide, has controls, starts empty, and is where the user types. */
  function likelihood(field: HTMLElement): number {
    const { width, top, bottom } = frameOf(field);
    const signs: [boolean, number][] = [
      [controlsIn(findBox(field)).length > 0, 0.5],
      [!atFirstSight(field).hadText, 0.3],
      [field === picked, 0.3],
      [field === document.activeElement, 0.15],
    ];
    const place = (top < innerHeight ? Math.min(bottom / innerHeight, 1) : 0) + width / innerWidth / 4;
    return signs.reduce((sum, [isPresent, weight]) => sum + (isPresent ? weight : 0), place);
  }

  return {
    objectionTo,
    pick(taught) {
      const fields = findFields().map((field) => ({ field, objection: objectionTo(field) }));
      const shown = taught ? fields.filter(({ field }) => field.matches(taught)) : [];
      // The field that the user pointed out wins over our objections. If its selector matches several fields,
      // or an edit box, the objections still apply.
      const pool = shown.length > 0 ? shown : fields;
      const isTheOnlyOne = ({ objection }: (typeof fields)[number]): boolean =>
        shown.length === 1 && objection !== 'edit-box';
      const candidates = pool
        .filter((each) => !each.objection || isTheOnlyOne(each))
        .map(({ field }) => field);
      picked =
        candidates.length > 1 ? candidates.sort((a, b) => likelihood(b) - likelihood(a))[0] : candidates[0];
      return picked;
    },
  };
}
