import type { Site } from './types';

/** Copies of a message that is still on its way, and replies that are being replaced. */
const GHOST = ':is([data-stale], [data-sent-bubble-preview], [data-testid=pending-queue-row])';
const live = (selector: string): string => `${selector}:not(${GHOST}, ${GHOST} *)`;

const MESSAGES = {
  userText: live('[data-testid=user-message]'),
  reply: live('[data-is-streaming]'),
  streaming: '[data-is-streaming=true]',
  quietMs: 400,
  copy: '[data-testid=action-bar-copy]',
  clamp: '[style*=max-height]',
  clampToggle: 'button[aria-controls]',
};

export const CLAUDE: Site = {
  id: 'claude',
  name: 'Claude',
  host: 'claude.ai',
  routes: {
    newChat: /^\/(?:(?:chat\/)?new\/?|project\/[^/]+\/?)?$/,
    chat: /^\/chat\/([^/]+)\/?$/,
    project: /^\/project\/([^/]+)/,
    projectPage: '/project/*',
    temporaryQuery: /[?&]incognito(?:[=&]|$)/,
  },
  composers: [
    {
      name: 'Hub',
      editor: '[data-cds=ChatComposer] .ProseMirror[data-testid=chat-input]',
      box: '[data-cds=ChatComposer]',
      send: '[data-testid=chat-input-send]',
      stop: '[data-testid=chat-input-stop]',
      mayQueue: true,
      insertion: ['text', 'nodes'],
    },
    {
      name: 'Legacy',
      editor: 'fieldset .ProseMirror[contenteditable]',
      box: 'fieldset',
      send: '[data-testid=chat-input-send]',
      stop: '[data-testid=chat-input-stop]',
      replying: MESSAGES.streaming,
      insertion: ['text', 'nodes'],
    },
  ],
  transcripts: [
    {
      ...MESSAGES,
      name: 'Rows',
      root: 'body',
      turn: live('[data-testid=transcript-row]'),
      ordinal: 'data-index',
      userMessage: live('[data-testid=transcript-row][data-perf-row=human]'),
      shownChat: { selector: '[data-testid=bardhub-claudechat-root]', attribute: 'data-conv-id' },
    },
    {
      ...MESSAGES,
      name: 'Legacy 2025',
      root: 'body',
      turn: '[data-test-render-count]',
      userMessage: '[data-test-render-count]:not(:has([data-is-streaming]))',
    },
  ],
  standIn: '#static-composer-input, [data-testid=chat-input-ssr]',
  noComposer: '[data-testid=free-limit-panel]',
  editBox: '[data-testid=message-edit-box] textarea',
  share: '[data-testid=wiggle-controls-actions-share], button[aria-label^=Share]',
  errors: '[data-testid=hub-turn-failure-announcer], [data-testid=failed-send-status-region]',
  banners: '[data-testid=hub-composer-notices]',
  notText:
    '.sr-only, [data-find-omitted], [data-cds=MessageActions], [data-cds=TurnStatus], [data-cds=Banner], [data-testid=message-warning], a[class~="group/tag"]',
  cards: '[data-file-row-card], [data-find-omitted] [data-cds=Card]:not([data-cds=TurnStatus] *)',
  codeBlock: 'pre',
  inlineCode: 'code',
  narrowWidth: 540,
  ownCommand: /^\/[\w-]+(?:\s|$)/,
  dark: '[data-mode=dark]',
};
