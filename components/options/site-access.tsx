import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';
import { findBlockedSites, requestAccess } from '@/lib/pages/site-access';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import type { Site } from '@/lib/sites/types';
import { ProblemLine } from './problem';

function useBlockedSites(): Site[] {
  const [blocked, setBlocked] = useState<Site[]>([]);
  useEffect(() => {
    const check = (): void => void findBlockedSites().then(setBlocked);
    const events = [browser.permissions.onAdded, browser.permissions.onRemoved];
    check();
    for (const event of events) event.addListener(check);
    return () => {
      for (const event of events) event.removeListener(check);
    };
  }, []);
  return blocked;
}

/** Shows while the browser keeps the extension out of a site, as Firefox may from the start. */
export function SiteAccess(): JSX.Element | null {
  const blocked = useBlockedSites();
  const [problem, setProblem] = useState<string>();
  if (blocked.length === 0) return null;
  const hosts = new Intl.ListFormat('en').format(blocked.map(({ host }) => host));
  const ask = (): Promise<void> =>
    requestAccess(blocked).then(
      (isGranted) => setProblem(isGranted ? undefined : t('optionsAccessRefused')),
      (error) => setProblem(t('optionsAccessFailed', reasonOf(error))),
    );
  return (
    <div class="callout stacked">
      <p role="alert">{t('optionsAccessMissing', hosts)}</p>
      <div class="row">
        <button type="button" class="primary" onClick={ask}>
          {t('optionsAccessAllow')}
        </button>
      </div>
      <ProblemLine text={problem} />
    </div>
  );
}
