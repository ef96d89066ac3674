import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { previewOf } from '@/lib/pages/collected/preview';
import { timeText } from '@/lib/pages/collected/wording';
import type { StoredItem } from '@/lib/shared/collected/item';
import { t } from '@/lib/shared/i18n';
import { SITES } from '@/lib/sites/routes';
import type { Run } from '../controls/use-run';
import { ItemDetail } from './item-detail';

export function ItemRow({ item, search, run }: { item: StoredItem; search: string; run: Run }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const { title, filing, excerpt } = useMemo(() => previewOf(item.text, search), [item.text, search]);
  const [before, match, after] = excerpt;
  const site = SITES.find(({ id }) => id === item.site)?.name;
  const origin = [site, timeText(item.createdAt), item.original !== undefined && t('collectedEdited')];

  return (
    <li class="collected-item">
      <button type="button" class="collected-summary" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {filing.length > 0 && <span class="collected-filing">{filing.join(' / ')}</span>}
        {title && <b dir="auto">{title}</b>}
        {!isOpen && (
          <span class="collected-excerpt" dir="auto">
            {before}
            {match && <mark>{match}</mark>}
            {after}
          </span>
        )}
        {item.conflictOf && <span class="error">{t('diskConflict')}</span>}
        <span class="collected-origin">{origin.filter(Boolean).join(' · ')}</span>
      </button>
      {isOpen && <ItemDetail item={item} run={run} />}
    </li>
  );
}
