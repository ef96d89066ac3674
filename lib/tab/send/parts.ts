import type { Clock } from '@/lib/shared/wait';
import type { DraftQueue } from '../draft/queue';
import type { Lifetime } from '../lifetime';
import type { Gesture } from './gesture';
import type { Outcome } from './outcome';
import type { Signs } from './signs';
import type { SiteMemory } from './site-memory';

/** How a send ended. Those that are no `Outcome` are decided before the site has the gesture, or because it ignored it. */
export type Result =
  Outcome | 'replying' | 'not-offered' | 'refused' | 'draft-changed' | 'send-disabled' | 'key-ignored';

/** A result, or what came to light beside or after it. `failed`: the site drew the message and then an error. */
export type SendNews = Result | 'storage-slow' | 'without-prefix' | 'failed';

/** `reason` is the site's own, where it gave one. */
export type SendListener = (news: SendNews, reason?: string) => void;

export interface SendOrder {
  gesture: Gesture;
  /** The gesture waited in the queue, so the user may not have seen the page that it meets. */
  wasHeld?: boolean;
  /** Nothing is put in front of the draft or taken from it. */
  isAsItStands?: boolean;
}

/** The prefix of ours that a draft has, the user's words, and the prefix that belongs in front of them. */
export interface DraftPlan {
  present: string;
  words: string;
  due: string;
}

/** The box that a message is sent from. The sites replace it, so each call looks it up afresh. */
export interface SendComposer {
  /** Undefined while there is no composer. */
  read(): string | undefined;
  offersSend(): boolean;
  showsStop(): boolean;
  /** A reply is running, and the site may queue a message that is entered now. */
  queuesOnEnter(): boolean;
  afterComposition(): Promise<boolean>;
  /** Resolves with false if the editor would not take the change. */
  replaceStart(present: string, due: string): Promise<boolean>;
  /** Removes `inserted`, or the form in which the site has given it back. */
  removePrefix(inserted?: string): Promise<void>;
  /** Puts text that the site wiped back in front of what has been typed since. */
  restore(text: string): Promise<unknown>;
  /** Returns whether anything took the gesture. */
  replay(gesture: Gesture, transaction: Lifetime): boolean;
  watchSigns(message: string, signal: AbortSignal): Signs;
}

/** The chat's record, as a send reads and writes it. */
export interface SendChat {
  isLoaded(): boolean;
  plan(draft: string): DraftPlan;
  /** A message is leaving, so the next id in the address is this chat's. */
  expectId(isExpected: boolean): void;
  /** Returns false in a chat that keeps no record. */
  record(message: string): boolean;
  /** Takes the newest message off the record if `text` is that message, so that what it carried is due again. */
  undo(text: string): void;
  isAnswered(message: string): boolean;
  markAnswered(): void;
  /** Resolves at the next change of the page. */
  nextChange(visit: Lifetime): Promise<void>;
}

/** All that a send is handed. The unit tests hand it a made-up site and clock. */
export interface SendParts {
  clock: Clock;
  queue: DraftQueue;
  composer: SendComposer;
  chat: SendChat;
  memory: Pick<SiteMemory, 'meaningOf' | 'learn' | 'catchUpMs' | 'note'>;
  /** The message has left the composer. */
  onSent(message: string): void;
  /** Its bubble is in the page, or is overdue. */
  onBubble(message: string): void;
}
