import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { ElementHandle } from 'puppeteer-core';
import { onTestFinished } from 'vitest';
import type { App, PageOptions } from './launch-app.ts';
import { Surface } from './surfaces.ts';
import { until } from './until.ts';

function pasteIntoFocused(text: string): void {
  (document.activeElement as HTMLInputElement).select();
  document.execCommand(text ? 'insertText' : 'delete', false, text);
}

export class OptionsPage extends Surface {
  /** Replaces what the field with this label holds. */
  async fill(label: string, text: string): Promise<void> {
    await this.click(label);
    await this.page.evaluate(pasteIntoFocused, text);
  }

  async pasteClipboard(): Promise<void> {
    const modifier = process.platform === 'darwin' ? 'Meta' : 'Control';
    await this.page.keyboard.down(modifier);
    await this.page.keyboard.press('v', { commands: ['Paste'] });
    await this.page.keyboard.up(modifier);
  }

  async loadFile(name: string, content: string | Uint8Array): Promise<void> {
    const folder = await mkdtemp(join(tmpdir(), 'sis-options-'));
    onTestFinished(() => rm(folder, { recursive: true }));
    await writeFile(join(folder, name), content);
    await this.page.bringToFront();
    const input = (await this.page.$('#protocol input[type=file]')) as ElementHandle<HTMLInputElement>;
    await input.uploadFile(join(folder, name));
  }

  value(selector: string): Promise<string | undefined> {
    return this.page.evaluate((field) => document.querySelector<HTMLInputElement>(field)?.value, selector);
  }

  /** The text that the page says is sent. */
  shownPrefix(): Promise<string | undefined> {
    return this.value('#protocol textarea[readonly]');
  }

  alerts(): Promise<string> {
    return this.text('[role=alert]');
  }

  /** The label of the control that has the focus. */
  focused(): Promise<string | null | undefined> {
    return this.page.evaluate(() => {
      const control = document.activeElement as HTMLInputElement;
      return control.ariaLabel ?? (control.labels?.[0] ?? control).textContent;
    });
  }
}

export async function openOptions(app: App, anchor = '', options?: PageOptions): Promise<OptionsPage> {
  const page = new OptionsPage(await app.openExtensionPage(`options.html${anchor}`, options), true);
  // These parts come a moment after the rest, and move whatever is below them.
  for (const part of ['.unset-shortcuts', '.diagnostics']) await until(part, () => page.text(part));
  return page;
}

export async function storedSettings(app: App): Promise<Record<string, unknown>> {
  return (await app.storage()).local.settings ?? {};
}
