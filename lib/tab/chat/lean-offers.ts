import { choiceFor } from '@/lib/protocol/chat-state';
import { canBeLeaner } from '@/lib/protocol/plan';
import { t } from '@/lib/shared/i18n';
import { findProject, withProjectBoot } from '@/lib/shared/storage/project-defaults';
import { saveSettings } from '@/lib/shared/storage/settings';
import { projectAt } from '@/lib/sites/projects';
import type { Context } from '../context';
import type { NoticeAction } from '../notices';
import { actInChat } from './chat-actions';

type OfferNeeds = Pick<Context, 'site' | 'chat' | 'preferences' | 'notices'>;

/** Changes the choice that applies here: the project's if it has its own, and otherwise the site's. */
function chooseLean({ site, preferences }: OfferNeeds): Promise<void> {
  const { settings } = preferences.get();
  const project = findProject(settings, site.id, projectAt(site, location.pathname)?.id);
  return saveSettings(
    project?.boot
      ? { projects: withProjectBoot(settings, project, 'lean') }
      : { siteBoot: { ...settings.siteBoot, [site.id]: 'lean' } },
  );
}

/** What to offer when the site may have refused the full text for its length. `resend` tries the message again. */
export function leanOffers(tab: OfferNeeds, resend: () => void): NoticeAction[] {
  const record = tab.chat.get()?.record;
  const { setup } = tab.preferences.get();
  if (!record || !canBeLeaner(record, setup)) return [];
  function once(): void {
    void actInChat(tab, { type: 'use-lean-text' });
    resend();
  }
  function always(): void {
    chooseLean(tab).catch(() => tab.notices.show({ tone: 'error', text: t('noticeChoiceNotSaved') }));
    once();
  }
  // Offer "always" only where Full is the chosen setting. Under the others the full text goes only after
  // "Boot this chat", so changing the setting would not help.
  const isChosen = choiceFor(record, setup.boot) === 'full';
  return [
    { label: t('actionSendLean'), run: once },
    ...(isChosen ? [{ label: t('actionAlwaysLean'), run: always }] : []),
  ];
}
