import { projectInHeader } from '@/lib/shared/collected/header-project';
import { t } from '@/lib/shared/i18n';
import { send } from '@/lib/shared/messages/channel';
import { type AddedItem, labelCollection, requestChatProject } from '@/lib/shared/messages/collected';
import { retry } from '@/lib/shared/wait';
import { findTranscript, findUserMessages } from '@/lib/sites/transcript';
import type { NoticeForm } from '@/lib/tab/notices';
import type { CollectNeeds } from './needs';
import { wordsInMessage } from './origin';

/**
 * The project last named in each visit to a chat. The sites unmount the message that has the header, and the
 * items of a private chat have no link to be found by.
 */
const namedProjects = new WeakMap<object, string>();

export function rememberProject({ chat }: CollectNeeds, project: string): void {
  const visit = chat.get()?.visit;
  if (visit && project) namedProjects.set(visit, project);
}

function projectInPage({ site }: CollectNeeds): string | undefined {
  const transcript = findTranscript(site);
  return (transcript ? findUserMessages(transcript) : [])
    .filter(({ textContent }) => textContent.includes('project:'))
    .map((message) => projectInHeader(wordsInMessage(message, site)))
    .findLast(Boolean);
}

/** Offers a title and a project for the item that was just stored under `id`, unless it has both. */
export function labelForm(
  tab: CollectNeeds,
  id: string,
  { title, project }: AddedItem,
): NoticeForm | undefined {
  const visit = tab.chat.get()?.visit;
  rememberProject(tab, project);
  if (title && project) return undefined;

  async function suggestProject(): Promise<string | undefined> {
    // Only a suggestion is lost if this fails.
    const stored = await send(requestChatProject, id).catch(() => '');
    return stored || (visit?.isAlive() ? (namedProjects.get(visit) ?? projectInPage(tab)) : undefined);
  }

  return {
    fields: [
      { label: t('collectedTitle'), value: title },
      { label: t('captureProject'), value: project, suggestion: project ? undefined : suggestProject() },
    ],
    async save([title = '', project = '']) {
      await retry(() => send(labelCollection, { id, title, project }));
      if (visit?.isAlive()) rememberProject(tab, project);
      return t('captureLabelled', [project, title].filter(Boolean).join(' / ') || t('collectedName'));
    },
  };
}
