import { DEFAULT_MODE } from '@/lib/protocol/modes';
import { t } from '@/lib/shared/i18n';
import type { ChatStatus, TabStatus } from '@/lib/shared/messages/chat';
import { hasState, pendingLabels, phaseLabel, type Tone, toneOf } from '@/lib/shared/status-labels';

/** What the toolbar button says. `text` has room for about three letters; `detail` is the tooltip. */
export interface Badge {
  text: string;
  tone: Tone;
  detail?: string;
}

export const NO_BADGE: Badge = { text: '', tone: 'off' };

export const silentBadge = (): Badge => ({ text: '!', tone: 'warn', detail: t('badgeSilent') });

export const offBadge = (detail: string): Badge => ({ text: t('badgeOff'), tone: 'off', detail });

function textOf({ phase, cycles, mode, pending }: ChatStatus): string {
  if (phase !== 'booted' && cycles.length > 0)
    return `${cycles.filter(({ state }) => state !== 'pending').length}/3`;
  const next = pending.mode ?? mode;
  return next === DEFAULT_MODE ? t('badgeOn') : [...next].slice(0, 3).join('').toUpperCase();
}

export function badgeFor(status: TabStatus): Badge {
  const { power, chat, steppedBack } = status;
  if (steppedBack) return { text: '!', tone: 'warn', detail: t('copiesTitle') };
  if (power !== 'on') return offBadge(t(power === 'paused' ? 'powerPaused' : 'powerSiteOff'));
  if (!chat) return NO_BADGE;
  const pending = pendingLabels(chat);
  const active = hasState(chat) ? [t('badgeMode', chat.mode), chat.overlay && t('statusReport')] : [];
  const detail = [phaseLabel(status, chat), ...active, ...pending].filter(Boolean).join(' · ');
  const tone = toneOf(status, chat);
  if (tone === 'off') return offBadge(detail);
  if (tone === 'warn') return { text: '!', tone, detail };
  return { text: textOf(chat), tone: pending.length > 0 ? 'due' : tone, detail };
}

/** A failure takes the badge's place, and the tooltip tells of both. */
export function withFailure(badge: Badge, failure: string | undefined): Badge {
  if (!failure) return badge;
  return { text: '!', tone: 'warn', detail: [badge.detail, failure].filter(Boolean).join('\n') };
}
