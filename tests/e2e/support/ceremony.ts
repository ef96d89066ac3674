import type { ChatPage } from './chat-page.ts';

/** The text of each label in a reply that the user can see. */
export const foldLabels = ({ page }: ChatPage): Promise<string[]> =>
  page.$$eval('sis-ceremony', (labels) =>
    labels
      .filter((label) => label.checkVisibility())
      .map((label) => label.shadowRoot.querySelector('button').textContent),
  );

/** What shows of the replies' prose, with runs of white space as one space. */
export const shownProse = ({ page }: ChatPage): Promise<string> =>
  page.$$eval('.x-reply .x-prose', (parts) =>
    parts
      .filter((part) => part.checkVisibility())
      // biome-ignore lint/performance/useDomNodeTextContent: what a user sees.
      .map((part) => (part as HTMLElement).innerText)
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim(),
  );

export const underlined = ({ page }: ChatPage): Promise<string[]> =>
  page.evaluate(() => [...(CSS.highlights.get('sis-finding') ?? [])].map(String));
