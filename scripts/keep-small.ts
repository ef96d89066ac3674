import { minify } from 'terser';
import type { InlineConfig, Plugin } from 'vite';

/** Modules that WXT puts in every content script, and what a chat page gets in their place. */
const STAND_INS = {
  // The native promises suffice.
  'webextension-polyfill/dist/browser.mjs':
    'export const browser = globalThis.browser?.runtime?.id ? globalThis.browser : globalThis.chrome;',
  // The script keeps its own lifetime, in lib/tab/copies.
  'wxt/dist/utils/content-script-context.mjs': 'export class ContentScriptContext {}',
};

/**
 * Properties that the build shortens. A name belongs here only if it is never stored, sent in a message,
 * looked up by a string, or used by the browser or a library.
 */
export const TAB_ONLY_NAMES = `addOnly areShown backToDraft breakLine claimAsNew closeCard codeBlock courier
  drawStops during expectId explainReturn findComposer findSend findStop gesture habits hadText hasInput
  hasNeighbourActed hasUserActed hasWords holder inlineCode insertTemplate insertion isAlive isBreakingKey
  isEchoed isEditBox isFromChip isFromMemory isGuessed isKept isLoaded isMultiline isOverdue isPending
  isPrefixed isReplying isScripted isSending isSiteBusy isSurelySend isUnused isWatching keepsNotice ledHere
  mayExist mayQueue maySend meaning meaningOf needsPrefix notText noteSent notices objectionTo offerOnErrors
  offerTo offersLatest onBubble onLineBreak onSent onVisit preferences prefixText reaches
  reconsider replyParts restyle rideAlong sendPath sendWithout sentElsewhere setFallback shortfalls showsIdle
  showsStop stopWatching strandedDraft takeDraft takeEnter takeGesture takeKey takeSent takeover
  temporaryQuery transcripts waitingText`.split(/\s+/);

const standIns: Plugin = {
  name: 'stand-ins',
  enforce: 'pre',
  load: (id) => Object.entries(STAND_INS).find(([path]) => id.endsWith(path))?.[1],
};

const shortNames: Plugin = {
  name: 'short-names',
  outputOptions: (options) => ({
    ...options,
    minify: { mangleProps: { include: new RegExp(`^(?:${TAB_ONLY_NAMES.join('|')})$`) } },
  }),
};

/** Terser inlines functions that the bundler's own minifier leaves. */
const minifyAgain: Plugin = {
  name: 'minify-again',
  async generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      // A source map would no longer fit.
      if (chunk.type !== 'chunk' || chunk.map) continue;
      const compress = { passes: 4, hoist_funs: true, keep_fargs: false, unsafe_arrows: true };
      chunk.code = (await minify(chunk.code, { ecma: 2020, compress })).code ?? chunk.code;
    }
  },
};

/** Sets up the build of the script that every chat page loads. */
export function keepSmall(config: InlineConfig): void {
  config.plugins?.unshift(standIns);
  if (config.mode === 'production') config.plugins?.push(shortNames, minifyAgain);
}
