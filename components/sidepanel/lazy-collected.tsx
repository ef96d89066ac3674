import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';

/** Collected brings the database and its search, which the panel does not need in order to open. */
export function LazyCollected(): JSX.Element | null {
  const [content, setContent] = useState<JSX.Element | null>(null);
  useEffect(() => {
    import('../collected/collected-view').then(
      ({ CollectedView }) => setContent(<CollectedView />),
      (error) =>
        setContent(
          <p class="error" role="alert">
            {t('panelCollectedFailed', reasonOf(error))}
          </p>,
        ),
    );
  }, []);
  return content;
}
