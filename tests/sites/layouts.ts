import type { ChatgptLayout, ClaudeLayout, Switches } from './switches.ts';

export type Site = 'chatgpt' | 'claude';
export type LayoutName = ChatgptLayout | ClaudeLayout;

/** For tests to drive a page. None matches Shell's hidden previous page, or depends on the language. */
export interface LayoutSelectors {
  editor: string;
  /** Absent or disabled while there is nothing to send. */
  send: string;
  /** Present only while a reply is in progress. */
  stop: string;
  /** One per mounted user message; holds the site's text and anything added beside it. */
  userBubble: string;
  reply: string;
  newChatLink: string;
  editButton: string;
  /** Ctrl+Enter in it sends the edit. */
  editBox: string;
  suggestion: string;
  fileInput: string;
  /** Present only while an error shows. */
  error: string;
  /** A long bubble's "Show more" or "Show less". */
  showMore: string;
  /** A message's Copy: the question's, then its reply's. */
  copyButton: string;
  shareButton: string;
  /** "Try again", one per finished reply. */
  retryButton: string;
  /** "Branch in new chat", one per finished reply on Shell and Classic. */
  branchButton: string;
  /** These two step through a turn's sibling branches. */
  previousVersion: string;
  nextVersion: string;
  /** A file's card in the composer, and in a sent message. */
  draftFile: string;
  sentFile: string;
  /** A reply that is only a picture, which `reply` need not match. */
  imageReply: string;
  /** Hub's harmless banner. */
  banner: string;
  /** A message that waits on Hub for the reply to end. */
  queuedMessage: string;
}

export interface Layout {
  site: Site;
  origin: string;
  newChatPath: string;
  temporaryPath: string;
  /** Pass these to `configure()` to be served this layout. */
  switches: Partial<Switches>;
  selectors: LayoutSelectors;
}

const CHATGPT = {
  site: 'chatgpt',
  origin: 'https://chatgpt.com',
  newChatPath: '/',
  temporaryPath: '/?temporary-chat=true',
} as const;

const CLAUDE = {
  site: 'claude',
  origin: 'https://claude.ai',
  newChatPath: '/new',
  temporaryPath: '/new?incognito',
} as const;

const LIVE = '[data-app-shell-active-page=true]';

const ownSelectors = (scope = '') => ({
  showMore: `${scope} .x-more`,
  copyButton: `${scope} .x-copy`,
  shareButton: `${scope} .x-share`,
  retryButton: `${scope} .x-retry`,
  branchButton: `${scope} .x-branch`,
  previousVersion: `${scope} .x-previous`,
  nextVersion: `${scope} .x-next`,
  draftFile: `${scope} .x-footer .x-file`,
  sentFile: `${scope} .x-question .x-file`,
  imageReply: `${scope} .x-image`,
  queuedMessage: `${scope} .x-queued`,
  banner: `${scope} .x-footer .x-notice`,
});

// Legacy's selectors also match Hub, and Hub's must match Legacy, which serves its incognito chats.
const CLAUDE_SELECTORS: LayoutSelectors = {
  ...ownSelectors(),
  editor: 'fieldset .tiptap.ProseMirror',
  send: 'fieldset button.x-send',
  stop: 'fieldset button.x-stop',
  userBubble: '.x-bubble',
  reply: '[data-is-streaming]:not([data-stale] *)',
  newChatLink: 'nav a[href="/new"]',
  editButton: 'button.x-edit',
  editBox: '[data-testid=message-edit-box] textarea',
  suggestion: 'button.x-suggestion',
  fileInput: 'fieldset input[type=file]',
  error: '.x-error',
};

export const LAYOUTS: Record<LayoutName, Layout> = {
  shell: {
    ...CHATGPT,
    switches: { chatgptLayout: 'shell' },
    selectors: {
      ...ownSelectors(LIVE),
      editor: `${LIVE} form[data-chatgpt-composer] [data-composer-markdown]`,
      send: `${LIVE} form[data-chatgpt-composer] button[type=submit]`,
      stop: `${LIVE} button.x-stop`,
      userBubble: `${LIVE} [data-user-message-bubble]`,
      reply: `${LIVE} [data-markdown-text-style=assistant-message]:not([data-markdown-text-tone])`,
      newChatLink: 'nav a[href="/"]',
      editButton: `${LIVE} button.x-edit`,
      editBox: `${LIVE} [data-turn-key] form [data-composer-markdown]`,
      suggestion: `${LIVE} button.x-suggestion`,
      fileInput: `${LIVE} input[type=file]:not([accept])`,
      error: `${LIVE} aside[role=alert]`,
    },
  },
  classic: {
    ...CHATGPT,
    switches: { chatgptLayout: 'classic' },
    selectors: {
      ...ownSelectors(),
      editor: 'div#prompt-textarea',
      send: '[data-testid=send-button]',
      stop: '[data-testid=stop-button]',
      userBubble: '[data-message-author-role=user] .x-bubble',
      reply: '[data-message-author-role=assistant] .markdown',
      newChatLink: 'nav a[href="/"]',
      editButton: 'button.x-edit',
      editBox: '[data-testid^=conversation-turn-] textarea',
      suggestion: 'button.x-suggestion',
      fileInput: 'form input[type=file]',
      error: '.text-token-text-error',
    },
  },
  guest: {
    ...CHATGPT,
    switches: { chatgptLayout: 'guest' },
    selectors: {
      ...ownSelectors(),
      editor: 'textarea#mobile-composer-prompt, [data-octane-lexical-root]',
      send: '[data-composer-submit]:not(:has([data-composer-stop-icon]:not([hidden])))',
      stop: '[data-composer-submit]:has([data-composer-stop-icon]:not([hidden]))',
      userBubble: 'li[data-message-role=user] .x-bubble',
      reply: '[data-assistant-markdown]',
      newChatLink: 'nav a[href="/"]',
      editButton: 'button.x-edit',
      editBox: 'li[data-message-role=user] textarea',
      suggestion: 'button.x-suggestion',
      fileInput: 'form input[type=file]',
      error: '.x-error',
    },
  },
  hub: { ...CLAUDE, switches: { claudeLayout: 'hub' }, selectors: CLAUDE_SELECTORS },
  legacy: { ...CLAUDE, switches: { claudeLayout: 'legacy' }, selectors: CLAUDE_SELECTORS },
};
