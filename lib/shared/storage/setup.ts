import { BUILT_IN_TEXT } from '@/lib/protocol/built-in-text';
import type { BootChoice } from '@/lib/protocol/chat-state';
import { BUILT_IN_TEMPLATES, type Template } from '@/lib/protocol/commands/templates';
import { withPlainLineEnds } from '@/lib/protocol/lines';
import { BUILT_IN_MODES } from '@/lib/protocol/modes';
import type { Setup } from '@/lib/protocol/plan';
import type { SiteId } from '@/lib/sites/types';
import type { Settings } from './settings';

export function allTemplates({ ownTemplates }: Settings): Template[] {
  return [...BUILT_IN_TEMPLATES, ...ownTemplates];
}

export function allModes({ ownModes }: Settings): string[] {
  return [...BUILT_IN_MODES, ...ownModes.map(({ name }) => name)];
}

export function siteChoice({ siteBoot, bootSize }: Settings, site: string): BootChoice {
  return siteBoot[site] ?? bootSize;
}

export function setupFrom(settings: Settings, boot: BootChoice = settings.bootSize): Setup {
  const { ownProtocol, defaultMode, defaultOverlay, ownModes } = settings;
  return {
    boot,
    protocol: withPlainLineEnds(ownProtocol || BUILT_IN_TEXT[boot === 'lean' ? 'lean' : 'full']),
    builtIn: BUILT_IN_TEXT,
    defaultMode,
    defaultOverlay,
    remindsAlways: settings.reminders === 'always',
    ownModes: ownModes.map(({ name, rules }) => ({ name, rules: withPlainLineEnds(rules) })),
    vocabulary: { modes: allModes(settings), templates: allTemplates(settings).map(({ name }) => name) },
  };
}

export type Power = 'on' | 'paused' | 'site-off';

export function powerOn(site: SiteId, settings: Settings): Power {
  if (settings.paused) return 'paused';
  return settings[`${site}Enabled`] ? 'on' : 'site-off';
}
