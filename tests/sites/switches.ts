export type ChatgptLayout = 'shell' | 'classic' | 'guest';
export type ClaudeLayout = 'hub' | 'legacy';

/** The quirks of the real sites. A page reads them once, when it loads. */
export interface Switches {
  /** The layout that chatgpt.com serves. */
  chatgptLayout: ChatgptLayout;
  /** The layout that claude.ai serves. Incognito chats are always Legacy. */
  claudeLayout: ClaudeLayout;
  /** What Enter does; the `mod-` values send on Ctrl/Cmd+Enter, and `outside-blocks` carries on a list or code. Under 500 px Claude breaks the line anyway. */
  enterKey: 'send' | 'newline' | 'mod-always' | 'mod-if-multiline' | 'outside-blocks';
  /** Off, Enter breaks the line on Guest, and only the button sends. */
  guestEnterSends: boolean;
  /** Guest has the Lexical editor that its bundle holds, and that no capture shows yet. */
  guestLexical: boolean;
  /** On Hub, Enter during a reply queues the message, which goes when the reply ends. Off, it is dropped. */
  queueDuringReply: boolean;
  /** Enter sends an edit. Off, it breaks the line there, and Ctrl/Cmd+Enter sends. */
  editEnterSends: boolean;
  /** Shell's Copy has another icon than the one that was reported, so only its translated label tells what it does. */
  otherCopyIcon: boolean;
  /** A touch device: Enter breaks the line and only the button sends. */
  touch: boolean;
  /** How long the app's state trails the editor. A script's send in that time takes the older text. */
  stateLagMs: number;
  /** Each change lags by up to this much more, at random. */
  stateJitterMs: number;
  /** …and by a random amount in this range for a draft as long as the protocol, or by its share for a shorter one. */
  longDraftLagMs: [least: number, most: number];
  /** The first keystroke of a draft reaches the state at once, so Send does not show the lag. */
  hidesStateLag: boolean;
  /** A person's send takes the trailing state too, so tests must pause between typing and sending. */
  lagTrustedSends: boolean;
  /** The site takes Enter or a click at once, and acts on each this much later with the draft as it was. */
  slowSendMs: number;
  /** The site acts on Enter as it passes the document, before it reaches the editor. */
  takesKeysEarly: boolean;
  /** A send empties the composer, and does nothing else. */
  sendLosesDraft: boolean;
  /** A synthetic Enter does nothing at all. */
  ignoreUntrustedKeys: boolean;
  /** A synthetic click on Send, or a script's form submit, does nothing. */
  ignoreUntrustedClicks: boolean;
  /** Serves HTML with a stand-in textarea and hydrates it this much later; earlier DOM changes raise React's error 418. */
  hydrationMs: number;
  /** The step to a new chat's real id is a full page load. */
  reloadAfterFirstSend: boolean;
  /** How long a new ChatGPT chat stays on its provisional id. */
  provisionalMs: number;
  /** A temporary ChatGPT chat moves to `/c/<id>?temporary-chat=true`. */
  temporaryGetsId: boolean;
  /** …and drops the query on the way. */
  temporaryLosesQuery: boolean;
  /** ChatGPT sends `?q=` by itself; otherwise it only fills the composer. */
  querySends: boolean;
  /** How many turns (a question and its reply) stay mounted, besides the last; 0 is all. */
  mountedTurns: number;
  /** On a switch between chats, how long Claude keeps the old rows and ChatGPT an empty transcript. */
  rowsLagMs: number;
  /** How long a new user bubble is mounted without its text. */
  textLagMs: number;
  /** How long the editor is read-only after a reply; it is then replaced. */
  readOnlyAfterReplyMs: number;
  /** Shell sends the whole draft as escaped Markdown when it holds a link, a mention or formatting. */
  escapeMarkdown: boolean;
  /** Shell renders user text as Markdown when it holds a fence. One source reports this. */
  renderFencedUserText: boolean;
  /** Shell renders all user text as Markdown. */
  renderUserMarkdown: boolean;
  /** Shell's "Show more" does nothing on a synthetic click, so a script cannot get past a bubble's cut. */
  showMoreIgnoresScripts: boolean;
  /** Shell's October reply markup, with no `strong`, `code` or `pre`. Off is September's. */
  dilReplies: boolean;
  /** Shell's November markup: `data-talvt-turn-state` and `data-composer-voice-start`. Off is September's. */
  turnState: boolean;
  /** Shell shows reasoning before each reply, in nearly the same markup. */
  reasoning: boolean;
  /** Shell shows the Chat/Work switch on a new chat, with Work pressed. */
  workMode: boolean;
  /** The signs of a finished reply show briefly in mid-reply, and go back briefly after its end. */
  finishFlicker: boolean;
  /** Shell's `data-talvt-turn-state` sticks at `in_progress`. */
  stuckTurnState: boolean;
  /** Code blocks in ChatGPT's replies are `contenteditable` text boxes. */
  editableCodeBlocks: boolean;
  /** Guest's replies also have `data-assistant-markdown-root`. */
  guestMarkdownRoot: boolean;
  /** Hub shows a harmless banner, where it shows errors too, once a reply has finished. */
  harmlessBanner: boolean;
  /** Claude spreads a reply over two rows. */
  splitReplies: boolean;
  /** Legacy's 2025 markup: no test ids on the editor, Send or rows, and `.font-claude-message`. */
  legacy2025: boolean;
  /** The editor refuses any change not made by a trusted key press or a trusted `beforeinput`. */
  rejectInsertions: boolean;
  /** The app's state ignores changes that came without a trusted input event. */
  domWritesIgnored: boolean;
  /** Send looks enabled, but neither it nor Enter does anything. */
  sendDoesNothing: boolean;
  /** Send is disabled, with no explanation. */
  quotaWall: boolean;
  /** Send is silently disabled above this many characters. */
  maxLength: number;
  /** Claude disables Send above 12,000 characters. Hub says why. */
  claudeFreePlan: boolean;
  /** Claude shows the free-limit panel and no composer. */
  freeLimit: boolean;
  /** The page's CSP requires Trusted Types. */
  trustedTypes: boolean;
  /** The language of labels and placeholders. */
  language: 'en' | 'de' | 'fr' | 'ja';
  /** Whether the sidebar shows (it never does under 700 px). */
  sidebar: boolean;
  /** The seed of a redesign: see `scramble/`. 0 is none. */
  scramble: number;
}

export const DEFAULT_SWITCHES: Readonly<Switches> = {
  chatgptLayout: 'shell',
  claudeLayout: 'hub',
  enterKey: 'send',
  guestEnterSends: true,
  guestLexical: false,
  queueDuringReply: false,
  editEnterSends: false,
  otherCopyIcon: false,
  touch: false,
  stateLagMs: 5,
  stateJitterMs: 25,
  longDraftLagMs: [30, 120],
  hidesStateLag: false,
  lagTrustedSends: false,
  slowSendMs: 0,
  takesKeysEarly: false,
  sendLosesDraft: false,
  ignoreUntrustedKeys: false,
  ignoreUntrustedClicks: false,
  hydrationMs: 0,
  reloadAfterFirstSend: false,
  provisionalMs: 80,
  temporaryGetsId: false,
  temporaryLosesQuery: false,
  querySends: false,
  mountedTurns: 11,
  rowsLagMs: 400,
  textLagMs: 0,
  readOnlyAfterReplyMs: 0,
  escapeMarkdown: true,
  renderFencedUserText: true,
  renderUserMarkdown: false,
  showMoreIgnoresScripts: false,
  dilReplies: true,
  turnState: true,
  reasoning: false,
  workMode: false,
  finishFlicker: false,
  stuckTurnState: false,
  editableCodeBlocks: false,
  guestMarkdownRoot: false,
  harmlessBanner: false,
  splitReplies: false,
  legacy2025: false,
  rejectInsertions: false,
  domWritesIgnored: false,
  sendDoesNothing: false,
  quotaWall: false,
  maxLength: 139_000,
  claudeFreePlan: false,
  freeLimit: false,
  trustedTypes: false,
  language: 'en',
  sidebar: true,
  scramble: 0,
};
