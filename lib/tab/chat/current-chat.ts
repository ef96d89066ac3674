import { browser } from 'wxt/browser';
import { type ChatRecord, createRecord } from '@/lib/protocol/chat-state';
import { createCell, type Observable } from '@/lib/shared/observable';
import { chatKey, parseChatRecord } from '@/lib/shared/storage/chat-records';
import { dropTabRecord, loadRecord, type RecordPlace, saveRecord } from '@/lib/shared/storage/record-place';
import { watchKey } from '@/lib/shared/storage/watch-key';
import { type ChatRoute, routeAt } from '@/lib/sites/routes';
import type { Site } from '@/lib/sites/types';
import { type Lifetime, listen, onEnd } from '../lifetime';
import { type FromBeforeLoad, takeRecordFromBeforeLoad } from './record-from-before-load';
import { watchUserNavigation } from './user-navigation';

export interface Chat extends RecordPlace {
  /** Ends when the user goes to another chat, and not when a new chat gets its id. */
  visit: Lifetime;
  route: ChatRoute;
  record: ChatRecord;
  isLoaded: boolean;
  /** The hash of the last message that another tab added, which this page may never show. */
  sentElsewhere?: string;
  strandedDraft?: FromBeforeLoad['strandedDraft'];
}

type Change = (record: ChatRecord) => ChatRecord;

export interface CurrentChat extends Observable<Chat | undefined> {
  /** Follows the URL, and returns the chat that it names. */
  sync(): Chat | undefined;
  /** Calls `listener` as each visit begins, the present one included. The record may not have loaded yet. */
  onVisit(listener: (visit: Lifetime) => void): void;
  /** Resolves with whether the change is stored. */
  update(change: Change): Promise<boolean>;
  /** Reads the record again. A private chat's record is kept in memory, where no event announces a change. */
  reread(): Promise<void>;
  /** A message is leaving, so the next id in the URL is this chat's. */
  expectId(isExpected: boolean): void;
  /** Follows a link that the user clicked a moment ago. */
  follow(link: HTMLAnchorElement): void;
  /**
   * Call when the chat that has just opened turns out to be the new chat of a moment ago, whose first message
   * we did not see being sent. It then takes over that new chat's record.
   */
  claimAsNew(): void;
  /** A new chat has begun at the same URL. */
  restart(): void;
}

/** Chromium's storage sorts keys. If their order counted, a tab would save an unchanged record over another tab's change. */
const withSortedKeys = (_key: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort())
    : value;
const isSameRecord = (a: ChatRecord, b: ChatRecord): boolean =>
  JSON.stringify(a, withSortedKeys) === JSON.stringify(b, withSortedKeys);

/** Keeps the record of the chat that this tab shows, as it moves through ids and between chats. */
export function followCurrentChat(site: Site, lifetime: Lifetime, onStorageError: () => void): CurrentChat {
  const chat = createCell<Chat | undefined>(undefined);
  const userNavigation = watchUserNavigation(lifetime);
  let isPageLoad = true;
  let visitEnd: AbortController | undefined;
  let href = '';
  let address = '';
  let isIdExpected = false;
  let unclaimed: ChatRecord | undefined;
  let waitingChanges: Change[] = [];
  /** A record that could not be read must not be overwritten by our guess at it. */
  let isUnreadable = false;
  let ownWrites = 0;
  let hasSkippedChange = false;

  async function store(current: Chat): Promise<boolean> {
    if (isUnreadable) return false;
    ownWrites++;
    try {
      await saveRecord(current, current.record);
      return true;
    } catch {
      onStorageError();
      return false;
    } finally {
      ownWrites--;
      // While we write, another tab's change looks like the storage event for our own write and is skipped.
      // Read the record again now to pick it up.
      if (ownWrites === 0 && hasSkippedChange) void reread();
    }
  }

  async function update(change: Change): Promise<boolean> {
    const current = chat.get();
    if (!current) return false;
    const next = { ...current, record: change(current.record) };
    if (isSameRecord(next.record, current.record)) return true;
    if (!current.isLoaded) waitingChanges.push(change);
    chat.set(next);
    return current.isLoaded && store(next);
  }

  async function load(entered: Chat, isFirst: boolean, isCarried: boolean): Promise<void> {
    let stored: ChatRecord | undefined;
    let before: FromBeforeLoad = {};
    let hasFailed = false;
    let { isPrivate } = entered;
    try {
      stored = entered.key ? await loadRecord(entered) : undefined;
      if (entered.key && !stored && !isPrivate && !isCarried) {
        // A temporary chat's address need not say that it is one, but only such a chat has a record in memory.
        stored = await loadRecord({ ...entered, isPrivate: true });
        isPrivate = stored !== undefined;
      }
      if (isFirst) before = await takeRecordFromBeforeLoad(site, entered.route, stored !== undefined);
    } catch {
      hasFailed = !stored;
    }
    const { inherited, strandedDraft } = before;
    const current = chat.get();
    if (!current || entered.visit.signal.aborted || current.key !== entered.key) {
      // The user has moved on already, but a new chat's record must still reach its id.
      if (isCarried && !stored && !hasFailed) void saveRecord(entered, entered.record).catch(onStorageError);
      return;
    }
    isUnreadable = hasFailed && entered.key !== undefined && !isCarried;
    if (isUnreadable) onStorageError();
    const found = stored ?? inherited;
    let record = found ? waitingChanges.reduce((next, change) => change(next), found) : current.record;
    if (isCarried && current.record.heldDraft) record = { ...record, heldDraft: current.record.heldDraft };
    const isNews =
      isCarried ||
      (!stored && record.trail.length > 0) ||
      inherited !== undefined ||
      waitingChanges.length > 0;
    isPrivate ||= before.isPrivate ?? false;
    const loaded = { ...current, isPrivate, record, strandedDraft, isLoaded: true };
    waitingChanges = [];
    chat.set(loaded);
    if (!isNews) return;
    const { key } = loaded;
    // Keep the held draft in the tab's record too. A reload that is already under way loads the address from
    // before the chat got its id, and would not find the chat's record.
    if (key && record.heldDraft && (isCarried || inherited))
      saveRecord({ isPrivate }, { ...record, movedTo: { key, isPrivate } }).catch(() => {});
    if ((await store(loaded)) && key && !record.heldDraft) dropTabRecord();
  }

  function beginVisit(): Lifetime {
    visitEnd?.abort();
    visitEnd = new AbortController();
    const signal = AbortSignal.any([visitEnd.signal, lifetime.signal]);
    // Without the Navigation API nothing announces a new URL, so it is read here.
    return { signal, isAlive: () => lifetime.isAlive() && Boolean(sync()) && !signal.aborted };
  }

  function enter(route: ChatRoute, carriedFrom?: Chat, branchedFrom?: Chat): void {
    const isFirst = isPageLoad;
    isPageLoad = false;
    const entered: Chat = {
      visit: carriedFrom?.visit ?? beginVisit(),
      route,
      key: route.id && chatKey(site.id, route.id),
      isPrivate:
        route.isTemporary ||
        browser.extension.inIncognitoContext ||
        (route.kind !== 'new' && Boolean((carriedFrom ?? branchedFrom)?.isPrivate)),
      // A provisional id that we did not see a new chat move to is a branch, and has messages already.
      record: (carriedFrom ?? branchedFrom)?.record ?? createRecord(route.kind === 'new' ? 'boot' : 'leave'),
      isLoaded: false,
    };
    if (!carriedFrom) {
      waitingChanges = [];
      isIdExpected = false;
      if (!isFirst) dropTabRecord();
    }
    chat.set(entered);
    void load(entered, isFirst, carriedFrom !== undefined);
  }

  function sync(): Chat | undefined {
    if (location.href === href) return chat.get();
    href = location.href;
    const route = routeAt(site, new URL(href));
    const next = route ? `${route.id ?? location.pathname} ${route.isTemporary}` : '';
    if (next === address) return chat.get();
    address = next;
    const previous = chat.get();
    // The site has only dropped a temporary chat's query.
    if (route?.id && route.id === previous?.route.id && previous.isPrivate) return previous;
    const isUnasked = previous && !userNavigation.ledHere();
    const isSiteMove = isUnasked && previous.route.kind !== 'chat';
    userNavigation.forget();
    unclaimed = undefined;
    if (!route) {
      if (previous?.key && previous.record.heldDraft) dropTabRecord();
      visitEnd?.abort();
      chat.set(undefined);
    } else if (route.kind === 'new') {
      // Choices made for an empty chat hold when it is made temporary or moved to a project.
      const isStillEmpty =
        previous?.route.kind === 'new' && !isIdExpected && previous.record.trail.length === 0;
      enter(route, isStillEmpty ? { ...previous, route } : undefined);
    } else if (
      isSiteMove &&
      (isIdExpected || route.kind === 'provisional' || previous.route.kind !== 'new')
    ) {
      enter(route, previous);
    } else if (isUnasked && route.kind === 'provisional') {
      // The page will show how much of the old chat the branch has kept.
      enter(route, undefined, {
        ...previous,
        record: { ...previous.record, pending: {}, heldDraft: undefined },
      });
    } else {
      enter(route);
      if (isSiteMove) unclaimed = { ...previous.record, heldDraft: undefined };
    }
    return chat.get();
  }

  function adopt(key: string | undefined, record: ChatRecord | undefined): void {
    const current = chat.get();
    hasSkippedChange = ownWrites > 0;
    if (!current?.isLoaded || current.key !== key || hasSkippedChange) return;
    const next = record ?? createRecord('leave');
    if (isSameRecord(next, current.record)) return;
    const hash = next.trail.at(-1)?.hash;
    const [before, newest] = [current.record.trail.at(-2), current.record.trail.at(-1)];
    if (
      record &&
      newest?.unanswered &&
      newest.hash !== current.sentElsewhere &&
      hash === before?.hash &&
      hash !== newest.hash
    ) {
      // Another tab wrote before it had heard of the message that we have just sent. Our record is the newer one.
      void store(current);
      return;
    }
    const sentElsewhere = hash === current.record.trail.at(-1)?.hash ? current.sentElsewhere : hash;
    chat.set({ ...current, record: next, sentElsewhere });
  }

  const diskKey = (): string | undefined => (chat.get()?.isPrivate ? undefined : chat.get()?.key);
  onEnd(
    lifetime,
    watchKey(diskKey, (stored) => adopt(diskKey(), parseChatRecord(stored))),
  );

  // A page in the back/forward cache gets no storage events, and records kept in memory never have any.
  async function reread(): Promise<void> {
    const current = chat.get();
    const record = current?.key ? await loadRecord(current).catch(() => undefined) : undefined;
    if (record && chat.get() === current) adopt(current?.key, record);
  }
  listen(lifetime, 'pageshow', ({ persisted }) => persisted && void reread());
  listen(
    lifetime,
    'focus',
    ({ target }) => !(target instanceof Node) && chat.get()?.isPrivate && void reread(),
  );

  return {
    get: chat.get,
    subscribe: chat.subscribe,
    sync,
    onVisit(listener) {
      let known: Lifetime | undefined;
      const check = (current: Chat | undefined): void => {
        if (!current || current.visit === known) return;
        known = current.visit;
        listener(known);
      };
      chat.subscribe(check);
      check(chat.get());
    },
    update,
    reread,
    expectId(isExpected) {
      isIdExpected = isExpected || Boolean(chat.get()?.record.trail.length);
      userNavigation.forget();
    },
    follow: userNavigation.follow,
    claimAsNew() {
      const record = unclaimed;
      unclaimed = undefined;
      if (record)
        void update((found) => (found.intent === 'leave' && found.trail.length === 0 ? record : found));
    },
    restart() {
      const route = chat.get()?.route;
      if (route) enter(route);
    },
  };
}
