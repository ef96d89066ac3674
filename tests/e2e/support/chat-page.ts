import type { KeyInput, Page } from 'puppeteer-core';
import { LAYOUTS, type LayoutName, type LayoutSelectors } from '../../sites/layouts.ts';
import type { startPracticeSites } from '../../sites/server.ts';
import {
  chooseFile,
  findClickPoint,
  focusEditor,
  hasFinishedReply,
  isEditable,
  readDraft,
  readUiPart,
  readVisibleTexts,
} from './in-page.ts';
import { isFirefox } from './launch-browser.ts';
import { clickSteadily } from './steady-click.ts';
import { translatePage } from './translate-page.ts';
import { until } from './until.ts';

export type Sites = Awaited<ReturnType<typeof startPracticeSites>>;

export const ALL_LAYOUTS = Object.keys(LAYOUTS) as LayoutName[];

const UI_CONTROLS = 'button, summary, label, a[href], input, [role=button]';
const END_OF_TEXT = process.platform === 'darwin' ? 'Meta+ArrowDown' : 'Control+End';

/** One tab on a practice site, driven as a person would: every key and click is trusted. */
export class ChatPage {
  readonly page: Page;
  readonly layout: LayoutName;
  readonly selectors: LayoutSelectors;
  readonly #sites: Sites;

  constructor(page: Page, layout: LayoutName, sites: Sites) {
    this.page = page;
    this.layout = layout;
    this.selectors = LAYOUTS[layout].selectors;
    this.#sites = sites;
  }

  async waitForEditor(): Promise<void> {
    await until('the editor', () => this.page.evaluate(isEditable, this.selectors.editor));
  }

  /** The room that is made for the chip moves the composer, so a click on Send has to wait for it. */
  async waitForChip(): Promise<void> {
    await until('the chip', () => this.chipText());
  }

  /** Brings the tab forward. The caret stays put if the editor has the focus, and goes to the end if not. */
  async focus(): Promise<void> {
    await this.page.bringToFront();
    await this.waitForEditor();
    if (await this.page.evaluate(focusEditor, this.selectors.editor)) await this.press(END_OF_TEXT);
  }

  /** Key by key, so the editor's typing rules apply (`- ` may start a list). `\n` is Shift+Enter. */
  type(text: string): Promise<void> {
    return this.#enter(text, /([\n\t])/, (run) =>
      // The Tab key would move the focus.
      run === '\t' ? this.page.keyboard.sendCharacter(run) : this.page.keyboard.type(run),
    );
  }

  /** A line at a time, as dictation does: for long text. */
  insert(text: string): Promise<void> {
    return this.#enter(text, /(\n)/, async (run) => {
      // In Firefox, Puppeteer runs this same command, but for one character only.
      if (isFirefox) await this.page.evaluate((line) => document.execCommand('insertText', false, line), run);
      else await this.page.keyboard.sendCharacter(run);
    });
  }

  /** A key or a chord such as `Control+Enter`, sent to whatever has the focus. */
  async press(chord: string): Promise<void> {
    const keys = chord.split(/\+(?=.)/) as KeyInput[];
    for (const key of keys) await this.page.keyboard.down(key);
    for (const key of keys.toReversed()) await this.page.keyboard.up(key);
  }

  /** Waits until the site's control is enabled and uncovered, then clicks it. An `index` of -1 is the last. */
  click(selector: string, index = 0): Promise<void> {
    return this.#click(selector, { index });
  }

  clickSend(): Promise<void> {
    return this.#click(this.selectors.send);
  }

  /** Clicks the extension's control whose text or `aria-label` is `label`. */
  clickUi(label: string): Promise<void> {
    return this.#click(UI_CONTROLS, { inUi: true, label });
  }

  /** Not by its text, which changes with the chat's state and may do so before the click. */
  clickChip(): Promise<void> {
    return this.#click('[data-part=chip]', { inUi: true });
  }

  /** Types, presses Enter, and returns the message as the site received it. */
  async send(text: string): Promise<Sites['received'][number]> {
    const index = this.#sites.received.length;
    await this.type(text);
    await this.press('Enter');
    return until('the site to receive the message', () => this.#sites.received[index]);
  }

  /** Waits until the extension has finished its sends and edits, and has played back any input that it held. */
  async waitUntilIdle(): Promise<void> {
    await until('the draft to be free', () =>
      this.page.evaluate(() => !document.querySelector('sis-companion[data-busy]')),
    );
  }

  /** As a user's style extension would. The site's policy may refuse a `style` element. */
  addStyle(css: string): Promise<void> {
    return this.page.evaluate((rules) => {
      const sheet = new CSSStyleSheet();
      sheet.replaceSync(rules);
      document.adoptedStyleSheets.push(sheet);
    }, css);
  }

  /** Adds a file to the draft, and waits for its card. */
  async attach(name: string): Promise<void> {
    await this.page.evaluate(chooseFile, this.selectors.fileInput, name);
    await this.page.waitForSelector(this.selectors.draftFile);
  }

  /** Until the next page load. Each word gains two letters: "Mode" becomes "Muodeo". */
  translate({ marks = true } = {}): Promise<void> {
    return this.page.evaluate(translatePage, marks);
  }

  draft(): Promise<string> {
    return this.page.evaluate(readDraft, this.selectors.editor);
  }

  /** The visible text of each mounted user bubble, without anything in a shadow root. */
  bubbles(): Promise<string[]> {
    return this.page.evaluate(readVisibleTexts, this.selectors.userBubble);
  }

  /** Waits until the last message has a reply and Stop has gone. */
  async waitForReply(): Promise<void> {
    await until('the reply to finish', () => this.page.evaluate(hasFinishedReply, this.selectors));
  }

  goToNewChat(): Promise<void> {
    return this.#follow(this.selectors.newChatLink, LAYOUTS[this.layout].newChatPath);
  }

  /** By the sidebar link. Returns once the address has changed, when the old rows may still show. */
  goToChat(path: string): Promise<void> {
    return this.#follow(`nav a[href="${path}"]`, path);
  }

  /** The address without its origin. */
  path(): Promise<string> {
    return this.page.evaluate(() => location.pathname + location.search);
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.waitForEditor();
  }

  /** With runs of white space as one space; empty when no chip shows. */
  chipText(): Promise<string> {
    return this.page.evaluate(readUiPart, 'chip');
  }

  noticeText(): Promise<string> {
    return this.page.evaluate(readUiPart, 'notice');
  }

  panelText(): Promise<string> {
    return this.page.evaluate(readUiPart, 'panel');
  }

  async #enter(text: string, separators: RegExp, write: (run: string) => Promise<void>): Promise<void> {
    await this.focus();
    for (const run of text.split(separators).filter(Boolean)) {
      await (run === '\n' ? this.press('Shift+Enter') : write(run));
    }
  }

  async #click(
    selector: string,
    where: { inUi?: boolean; label?: string; index?: number } = {},
  ): Promise<void> {
    await this.page.bringToFront();
    await clickSteadily(this.page, where.label ?? selector, findClickPoint, selector, where);
  }

  async #follow(link: string, path: string): Promise<void> {
    await this.#click(link);
    await until(`the address to be ${path}`, async () => (await this.path()) === path);
    await this.waitForEditor();
  }
}
