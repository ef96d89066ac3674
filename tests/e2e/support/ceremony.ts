import type { ChatPage } from './chat-page.ts';

/** The text of each label in a reply that the user can see. */
export const foldLabels = ({ page }: ChatPage): Promise<string[]> =>
  page.$$eval('sis-ceremony', (labels) =>
    labels
      .filter((label) => label.checkVisibility())
      .map((label) => label.shadowRoot.querySelector('button').textContent),
  );

/** The free text that each label shows. */
export const foldNotes = ({ page }: ChatPage): Promise<string[]> =>
  page.$$eval('sis-ceremony >>> [data-part=notes]', (notes) =>
    notes.filter((each) => each.checkVisibility() && each.textContent).map(({ textContent }) => textContent),
  );

/** What a paste would bring. A page may not read the clipboard in any other way. */
export async function readClipboard(chat: ChatPage): Promise<{ text: string; html: string }> {
  const pasted = await chat.page.evaluateHandle(() => {
    const field = document.body.appendChild(document.createElement('textarea'));
    field.style.position = 'fixed';
    field.focus();
    const result = new Promise<{ text: string; html: string }>((resolve) => {
      field.onpaste = (event) => {
        const [text, html] = ['text/plain', 'text/html'].map((type) => event.clipboardData.getData(type));
        event.preventDefault();
        field.remove();
        resolve({ text, html });
      };
    });
    return { result };
  });
  await chat.press('Control+v');
  return pasted.evaluate(({ result }) => result);
}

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
