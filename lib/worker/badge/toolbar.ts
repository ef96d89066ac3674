import { browser } from 'wxt/browser';
import { t } from '@/lib/shared/i18n';
import type { Tone } from '@/lib/shared/status-labels';
import type { Badge } from './badge';

/** From lib/shared/theme.css. What is still due is pale, and what is in force is solid. */
const COLOURS: Record<Tone, [background: string, text: string]> = {
  on: ['#06282b', '#ffffff'],
  due: ['#e3f3f4', '#06282b'],
  warn: ['#f0b860', '#1b1e24'],
  off: ['#585f6b', '#ffffff'],
};

/** For one tab, until it loads another page; with no tab, for all that have no badge of their own. */
export async function drawBadge({ text, tone, detail }: Badge, tabId?: number): Promise<void> {
  const [background, color] = COLOURS[tone];
  const title = detail ? `${t('extensionName')}\n${detail}` : t('extensionName');
  try {
    await Promise.all([
      browser.action.setBadgeText({ tabId, text }),
      browser.action.setBadgeBackgroundColor({ tabId, color: background }),
      browser.action.setBadgeTextColor({ tabId, color }),
      browser.action.setTitle({ tabId, title }),
    ]);
  } catch {
    // The tab has closed since it reported, or Firefox is stopping the worker and throws at once.
  }
}
