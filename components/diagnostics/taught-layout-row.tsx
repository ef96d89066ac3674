import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from '@/lib/shared/i18n';
import { forgetTaughtLayout, loadTaughtLayout, watchTaughtLayout } from '@/lib/shared/storage/taught-layouts';
import type { Site, TaughtLayout } from '@/lib/sites/types';

/** Shows only for a site whose layout the user has taught. */
export function TaughtLayoutRow({ site }: { site: Site }): JSX.Element | null {
  const [layout, setLayout] = useState<TaughtLayout>();
  const [hasFailed, setHasFailed] = useState(false);
  useEffect(() => {
    // Where storage cannot be read, no taught layout is in use either.
    loadTaughtLayout(site.id).then(setLayout, () => {});
    return watchTaughtLayout(site.id, setLayout);
  }, [site]);
  if (!layout) return null;
  return (
    <div class="row">
      <span>{t('diagnosticsTaught', site.name)}</span>
      <button type="button" onClick={() => forgetTaughtLayout(site.id).catch(() => setHasFailed(true))}>
        {t('diagnosticsForget', site.name)}
      </button>
      {hasFailed && (
        <span class="error" role="alert">
          {t('diagnosticsForgetFailed')}
        </span>
      )}
    </div>
  );
}
