import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { excerptOf, itemExcerpt, previewOf } from '@/lib/pages/collected/preview';
import { timeText } from '@/lib/pages/collected/wording';
import type { StoredItem } from '@/lib/shared/collected/item';
import { t } from '@/lib/shared/i18n';
import { SITES } from '@/lib/sites/routes';
import type { Run } from '../controls/use-run';
import { ItemDetail } from './item-detail';
import { MarkedText } from './marked-text';

interface Props {
  item: StoredItem;
  /** What was searched for. */
  terms: string[];
  isTicked: boolean;
  onTick(): void;
  run: Run;
}

const LONGEST_NAME = 60;

export function ItemRow({ item, terms, isTicked, onTick, run }: Props): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const { text, chatTitle, question } = item;
  const preview = useMemo(() => previewOf({ text, chatTitle, question }), [text, chatTitle, question]);
  const excerpt = useMemo(() => itemExcerpt(preview, terms), [preview, terms]);
  const site = SITES.find(({ id }) => id === item.site)?.name;
  const origin = [site, timeText(item.createdAt), item.original !== undefined && t('collectedEdited')];
  const marked = (line: string): JSX.Element => <MarkedText text={line} terms={terms} />;

  return (
    <li class="collected-item">
      <label class="collected-tick">
        <input
          type="checkbox"
          aria-label={t('collectedSelectItem', (preview.title || preview.shown).slice(0, LONGEST_NAME))}
          checked={isTicked}
          onChange={onTick}
        />
      </label>
      <button type="button" class="collected-summary" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {preview.filing && <span class="collected-filing">{marked(preview.filing)}</span>}
        {preview.title && <b dir="auto">{marked(preview.title)}</b>}
        {preview.question && (
          <span class="collected-question">
            {t('collectedQuestion')}{' '}
            <bdi>{marked(isOpen ? preview.question : excerptOf(preview.question, terms))}</bdi>
          </span>
        )}
        {!isOpen && (
          <span class="collected-excerpt" dir="auto">
            {marked(excerpt)}
          </span>
        )}
        {item.conflictOf && <span class="error">{t('diskConflict')}</span>}
        <span class="collected-origin">
          {preview.chatTitle && <bdi class="collected-chat">{marked(preview.chatTitle)}</bdi>}
          <span>{origin.filter(Boolean).join(' · ')}</span>
        </span>
      </button>
      {isOpen && <ItemDetail item={item} terms={terms} run={run} />}
    </li>
  );
}
