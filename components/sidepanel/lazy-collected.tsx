import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';

/** Loads Collected when it is first shown, so that the side panel opens without the database and search code. */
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
