import type { Site } from './types';

const MESSAGES = {
  userText: '[data-testid=user-message]',
  reply: '[data-is-streaming]',
  streaming: '[data-is-streaming=true]',
  quietMs: 400,
  clamp: '[style*=max-height]',
  clampToggle: 'button[aria-controls]',
};

export const CLAUDE: Site = {
  id: 'claude',
  name: 'Claude',
  host: 'claude.ai',
  routes: {
    newChat: /^\/(?:new\/?|project\/[^/]+\/?)?$/,
    chat: /^\/chat\/([^/]+)\/?$/,
    temporaryQuery: /[?&]incognito(?:[=&]|$)/,
  },
  composers: [
    {
      name: 'Hub',
      editor: '[data-cds=ChatComposer] .ProseMirror[data-testid=chat-input]',
      box: '[data-cds=ChatComposer]',
      send: '[data-testid=chat-input-send]',
      stop: '[data-testid=chat-input-stop]',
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
      turn: '[data-testid=transcript-row]',
      ordinal: 'data-index',
      userMessage: '[data-testid=transcript-row][data-perf-row=human]',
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
  errors:
    '[data-testid=hub-composer-notices], [data-testid=hub-turn-failure-announcer], [data-testid=failed-send-status-region]',
  notText: '.sr-only, [data-find-omitted], [data-cds=MessageActions], [data-cds=TurnStatus]',
  codeBlock: 'pre',
  inlineCode: 'code',
  narrowWidth: 540,
  ownCommand: /^\/[\w-]+(?:\s|$)/,
  dark: '[data-mode=dark]',
};
