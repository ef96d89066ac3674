import type { Site } from './types';

/** Pills after a sentence, and on Guest the "Sources" button and the host name beside a link. */
const CITATIONS =
  '[data-testid=webpage-citation-pill], [data-testid=chatgpt-citation], [data-d-component=popover-trigger]:has(div), [data-assistant-grouped-webpages], [data-content-reference-type=sources_footnote], [data-assistant-reference-detail]';

const SHELL_QUESTION = '[data-content-search-unit-key$=":user"]';
/** It has no mark, so it is known by its English label or by its icon. */
const SHELL_COPY = '.turn-action-controls button:is([aria-label^=Copy], :has(path[d^="M13.468 11.1216"]))';

export const CHATGPT: Site = {
  id: 'chatgpt',
  name: 'ChatGPT',
  host: 'chatgpt.com',
  routes: {
    newChat: /^\/(?:g\/g-[^/]+(?:\/project)?\/?)?$/,
    chat: /^(?:\/g\/[^/]+)?\/u?c\/([^/]+)\/?$/,
    project: /^\/g\/g-p-([^/-]+)(?:-([^/]+))?/,
    projectPage: '/g/g-p-*/project',
    temporaryQuery: /[?&]temporary-chat=true/,
  },
  composers: [
    {
      name: 'Shell',
      editor: 'form[data-chatgpt-composer] [data-composer-markdown][contenteditable]',
      box: 'form',
      send: 'button[type=submit]',
      idle: '.size-token-button-composer[data-state], [data-composer-voice-start]',
      // Stop and Voice share Send's slot, and only Voice has a mark.
      stop: 'button[type=button].size-token-button-composer:not([data-state],[data-composer-voice-start],[aria-haspopup])',
      insertion: ['literal-html', 'text', 'nodes'],
    },
    {
      name: 'Classic',
      editor: 'form div#prompt-textarea',
      box: 'form',
      send: '[data-testid=send-button]',
      idle: '[data-testid=composer-speech-button]',
      stop: '[data-testid=stop-button]',
      insertion: ['text', 'nodes'],
    },
    {
      name: 'Guest',
      editor: 'form textarea#mobile-composer-prompt',
      box: 'form',
      send: '[data-composer-submit]',
      stop: '[data-composer-stop-icon]',
      insertion: ['text'],
    },
  ],
  transcripts: [
    {
      name: 'Shell',
      root: '[data-thread-find-target=conversation]',
      turn: '[data-turn-key]',
      userMessage: SHELL_QUESTION,
      userText: '[data-user-message-bubble] .whitespace-pre-wrap, [data-markdown-text-tone=user-message]',
      reply: '[data-markdown-text-style=assistant-message]:not([data-markdown-text-tone])',
      streaming: '[data-talvt-turn-state=in_progress]',
      // Its signs of a finished reply can flicker for two seconds.
      quietMs: 2200,
      copy: `${SHELL_QUESTION} ${SHELL_COPY}`,
      copyReply: `${SHELL_COPY}:not(${SHELL_QUESTION} *)`,
      cutAt: 10_240,
      clamp: '[data-search-result-target]',
      clampToggle:
        'button[aria-expanded][data-thread-find-skip], [data-search-result-target] + [aria-hidden]',
    },
    {
      name: 'Classic',
      root: '#thread',
      turn: '[data-testid^=conversation-turn-]',
      ordinal: 'data-testid',
      userMessage: '[data-message-author-role=user]',
      userText: '.whitespace-pre-wrap',
      reply: '[data-message-author-role=assistant] .markdown',
      streaming: '.result-streaming',
      quietMs: 800,
      copy: '[data-testid=copy-turn-action-button]',
      clamp: '[data-testid^=collapsible-user-message]:not(button)',
      clampToggle:
        'button[data-testid^=collapsible-user-message], [data-testid^=collapsible-user-message] button',
    },
    {
      name: 'Guest',
      root: 'ol[data-conversation-transcript]',
      turn: 'li[data-message-role]',
      userMessage: 'li[data-message-role=user]',
      userText: '[data-user-message-copy], .whitespace-pre-wrap',
      reply:
        ':is([data-assistant-markdown], [data-assistant-markdown-root]):not([data-assistant-markdown] *, [data-assistant-markdown-root] *)',
      streaming: '[data-message-streaming]',
      quietMs: 800,
      copy: '[data-copy-message], [data-message-actions] [aria-label="Copy response"]',
    },
  ],
  standIn: '#pending-home-input, #pending-conversation-input, textarea[name=prompt-textarea]',
  editBox:
    '[data-turn-key] form [data-composer-markdown], :is([data-testid^=conversation-turn-], li[data-message-role]) textarea',
  share: '[data-testid=share-chat-button], button[aria-label^=Share]',
  menu: '[data-composer-overlay-floating-ui]',
  pills: '[app-mention-name], [data-prompt-link-href], [data-inline-selection-pill]',
  attachments: '[data-composer-attachments]',
  errors: 'aside[role=alert], .text-token-text-error, [data-conversation-recovery-status=failed]',
  notText: `.sr-only, [data-markdown-copy=exclude], [data-message-attribution], ${CITATIONS}`,
  codeBlock:
    'pre, .cm-content, [data-markdown-copy=code-block], [data-client-defined-widget=code_block], [data-code-block]',
  inlineCode: 'code, [data-markdown-copy=inline-code]',
  dark: '[data-theme=dark], .dark',
};
