import type { Transcript } from '../transcript';
import type { Site, TranscriptLayout } from '../types';
import { isVisible } from '../visible';
import { createBubbleFinder } from './find-bubbles';
import { type Clues, scrollerOf } from './landmarks';
import { cutAtOf, MARKED_LAYOUT, type MessageMark, markMessages } from './message-marks';
import { ancestorsOf, FIELD } from './surroundings';
import { childrenOf, findHolder, findTextBlocks, isAside, isControl, isUnseen } from './text-blocks';

/** An empty stretch this tall stands for messages that are unmounted. */
const GAP_PX = 120;
const MEDIA = 'img, svg, canvas, video, iframe';

export interface TranscriptGuesser {
  /** `bubbles` are the user's messages, where a known layout still finds those. */
  guess(clues: Clues, known?: TranscriptLayout, bubbles?: HTMLElement[]): Transcript | undefined;
  stop(): void;
}

const isEditBox = (element: Element, site: Site): boolean =>
  [...element.querySelectorAll(FIELD)].some((field) => isVisible(field) && !field.closest(site.codeBlock));

/** The frames of the pictures in a reply that has no text. Icons and avatars are smaller. */
const findPictures = (element: Element): HTMLElement[] =>
  [...element.querySelectorAll('img, canvas, video')].flatMap(({ clientHeight, parentElement }) =>
    clientHeight >= GAP_PX && parentElement ? [parentElement] : [],
  );

/** One element for a reply whose blocks have nothing else between them. */
function joined(blocks: HTMLElement[]): HTMLElement[] {
  const [first, second] = blocks;
  const whole = first && second && ancestorsOf(first).find((each) => each.contains(blocks.at(-1) as Node));
  return whole?.textContent === blocks.map(({ textContent }) => textContent).join('') ? [whole] : blocks;
}

/** The bubbles, and the text that follows each, numbered so that a number is skipped where messages are missing. */
function listMessages(root: HTMLElement, bubbles: HTMLElement[], { site, box }: Clues): MessageMark[] {
  const marks: MessageMark[] = [];
  const wrappers = new Set([...bubbles, box ?? root].flatMap(ancestorsOf));
  let number = 0;
  /** The text of the message that is being answered. */
  let question: HTMLElement | undefined;

  function visit(element: HTMLElement): void {
    if (bubbles.includes(element)) {
      const holder = findHolder(element, site);
      marks.push({ element, role: 'user', number: ++number, holder });
      question = holder ?? element;
    } else if (element === box || element === root || wrappers.has(element)) {
      // What precedes a bubble in its own row, or stands round the composer, is no part of a reply.
      question = undefined;
      if (element === root || bubbles.some((bubble) => element.contains(bubble)))
        childrenOf(element).forEach(visit);
    } else if (question && !isUnseen(element)) {
      const asked = question;
      const blocks = findTextBlocks(element, site).filter(
        (block) => !isControl(block) && !isAside(block, asked),
      );
      const isEmpty = !element.textContent && !element.matches(MEDIA) && !element.querySelector(MEDIA);
      if (blocks.length === 0 && (isEmpty ? element.offsetHeight >= GAP_PX : isEditBox(element, site)))
        number++;
      const parts = blocks.length > 0 ? joined(blocks) : findPictures(element);
      for (const part of parts) marks.push({ element: part, role: 'reply', number: ++number });
    }
  }
  visit(root);
  return marks;
}

/** Finds the messages by the page's structure, and marks them so that they read as a layout like any other. */
export function createTranscriptGuesser(site: Site): TranscriptGuesser {
  const findBubbles = createBubbleFinder();
  let last: Transcript | undefined;
  /** What `last` was found from. Gone once the page has changed. */
  let basis: string | undefined;
  // The first change makes the guess stale, so watching stops there and a streaming reply costs nothing more.
  const forget = (): void => {
    basis = undefined;
    observer.disconnect();
  };
  const observer = new MutationObserver(forget);

  function search(clues: Clues, known?: TranscriptLayout, given?: HTMLElement[]): Transcript | undefined {
    const found = given ?? findBubbles(clues);
    const bubbles = found.filter((bubble, index) => !found[index - 1]?.contains(bubble));
    const newest = bubbles.at(-1);
    if (!newest) {
      markMessages([], site);
      // The only message may be open for editing, which is not an emptied chat.
      return last && !last.root.contains(clues.box ?? null) && isEditBox(last.root, site) ? last : undefined;
    }
    const scroller = scrollerOf(newest);
    const marks = listMessages(scroller, bubbles, clues);
    markMessages(marks, site);
    const holdsAll = (child: Element): boolean =>
      marks.every(({ element }) => child !== element && child.contains(element));
    const { streaming, shownChat, userText, clamp, clampToggle } = known ?? MARKED_LAYOUT;
    return {
      root: childrenOf(scroller).find(holdsAll) ?? scroller,
      layout: {
        ...MARKED_LAYOUT,
        cutAt: cutAtOf(site),
        streaming,
        shownChat,
        ...(given && { userText, clamp, clampToggle }),
      },
      isGuessed: true,
    };
  }

  return {
    guess(clues, known, bubbles) {
      const asked = `${clues.hashes} ${bubbles?.length} ${Boolean(clues.box)}`;
      if (observer.takeRecords().length === 0 && asked === basis) return last;
      forget();
      last = search(clues, known, bubbles);
      basis = asked;
      observer.observe(document, { childList: true, subtree: true, characterData: true, attributes: true });
      return last;
    },
    stop() {
      forget();
      markMessages([], site);
    },
  };
}
