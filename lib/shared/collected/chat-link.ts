import { routeAt, siteAt } from '@/lib/sites/routes';

/** The address of a saved chat on one of the two sites; undefined for a temporary chat or any other address. */
export function chatLink(address: string | undefined): string | undefined {
  const url = address && URL.canParse(address) ? new URL(address) : undefined;
  const site = url?.protocol === 'https:' ? siteAt(url) : undefined;
  const route = url && site && routeAt(site, url);
  return url && route?.kind === 'chat' && !route.isTemporary ? url.origin + url.pathname : undefined;
}
