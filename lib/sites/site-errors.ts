import type { Site } from './types';
import { isVisible } from './visible';

export interface SiteMessage {
  element: Element;
  text: string;
}

/** Claude's regions exist empty, so only text counts. A "Try again" button is no part of that text. */
function findLastShown(selector: string | undefined): SiteMessage | undefined {
  return [...(selector ? document.querySelectorAll(selector) : [])]
    .filter(isVisible)
    .map((element) => {
      const copy = element.cloneNode(true) as Element;
      for (const button of copy.querySelectorAll('button')) button.remove();
      return { element, text: copy.textContent.trim() };
    })
    .findLast(({ text }) => text);
}

export function findSiteError(site: Site): SiteMessage | undefined {
  return findLastShown(site.errors);
}

/** Only worth quoting once something else has shown that a send failed. */
export function findSiteBanner(site: Site): SiteMessage | undefined {
  return findLastShown(site.banners);
}
