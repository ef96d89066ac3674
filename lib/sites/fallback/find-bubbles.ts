import {
  type Clues,
  findLandmarks,
  type Landmark,
  paintOf,
  scrollerOf,
  sideOf,
  standsInChat,
  textsBeside,
} from './landmarks';
import { ancestorsOf } from './surroundings';

type Finder = (clues: Clues) => HTMLElement[];

const allNamed = (tag: string, scope: ParentNode = document): HTMLElement[] => [
  ...scope.querySelectorAll<HTMLElement>(tag),
];

/** Finds what is drawn like `bubble`, also once it has gone. Classes come and go with a bubble's state. */
function likeBubble(bubble: HTMLElement, clues: Clues): Finder {
  const { localName } = bubble;
  const classes = [...bubble.classList];
  const paint = paintOf(bubble);
  const leastSide = sideOf(bubble, clues) > 0 ? 0 : -1;
  return (now) =>
    allNamed(localName).filter(
      (other) =>
        classes.filter((name) => other.classList.contains(name)).length >= classes.length / 2 &&
        paintOf(other) === paint &&
        standsInChat(other, now) &&
        sideOf(other, now) >= leastSide,
    );
}

/** An element's place and markup, without the values that number it. */
function kindOf(element: HTMLElement): string {
  const marks = Object.entries(element.dataset).filter(
    ([name, value = '']) => !name.startsWith('sis') && /^[a-z]{1,12}$/.test(value),
  );
  return `${ancestorsOf(element).length} ${element.localName} ${element.className} ${marks}`;
}

/** Where nothing is drawn round a message, its outermost wrapper that the reply does not share tells them apart. */
function likeRow({ holder }: Landmark, clues: Clues): HTMLElement[] {
  const scroller = scrollerOf(holder);
  const reply = textsBeside(holder, scroller, clues.site)[0];
  if (!reply) return [];
  const shared = [reply, ...ancestorsOf(reply)].map(kindOf);
  const row = [holder, ...ancestorsOf(holder)].findLast((wrapper) => !shared.includes(kindOf(wrapper)));
  const kind = row && kindOf(row);
  return row
    ? allNamed(row.localName, scroller).filter(
        (other) => other.className === row.className && kindOf(other) === kind && standsInChat(other, clues),
      )
    : [];
}

/** Finds the user's messages, in page order. What it learns from one chat serves for the next. */
export function createBubbleFinder(): Finder {
  let findAlike: Finder | undefined;
  return (clues) => {
    const landmarks = findLandmarks(clues);
    const first = landmarks.next().value;
    if (first?.bubble) findAlike = likeBubble(first.bubble, clues);
    if (!first || first.bubble) return findAlike?.(clues) ?? [];
    findAlike = undefined;
    const rows = likeRow(first, clues);
    return rows.length > 0 ? rows : [first, ...landmarks].map(({ holder }) => holder);
  };
}
