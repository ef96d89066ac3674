import type { ComponentChildren, JSX } from 'preact';
import { t } from '@/lib/shared/i18n';
import type { Run } from '../controls/use-run';
import { askToErase } from './item-actions';
import { ItemRow } from './item-row';
import { TickedBar } from './ticked-bar';
import type { Results } from './use-found';

interface Props {
  results: Results;
  run: Run;
  /** Shown while nothing has been collected. */
  restoreOffer: ComponentChildren;
  ticked: number[];
  onTick(ticked: number[]): void;
  onMore(): void;
  onClearSearch(): void;
}

function Empty({ results: { query }, restoreOffer, onClearSearch }: Props): JSX.Element {
  const isNarrowed = Boolean(query.text.trim() || query.domain || query.project);
  return (
    <div class="collected-empty">
      <h2>
        {t(isNarrowed ? 'collectedNoMatch' : query.inBin ? 'collectedBinEmpty' : 'collectedEmptyTitle')}
      </h2>
      {isNarrowed ? (
        <button type="button" onClick={onClearSearch}>
          {t('collectedClearSearch')}
        </button>
      ) : (
        <p class="hint">{t(query.inBin ? 'collectedBinHint' : 'collectedEmpty')}</p>
      )}
      {!isNarrowed && !query.inBin && restoreOffer}
    </div>
  );
}

export function ItemList(props: Props): JSX.Element {
  const { results, ticked, run, onTick, onMore } = props;
  const { query, terms, seqs, items, isComplete } = results;
  const toggle = (seq: number): void =>
    onTick(ticked.includes(seq) ? ticked.filter((other) => other !== seq) : [...ticked, seq]);
  return (
    <div class="collected-results">
      {ticked.length > 0 && <TickedBar ticked={ticked} results={results} onChange={onTick} run={run} />}
      {seqs.length === 0 && isComplete && <Empty {...props} />}
      {seqs.length > 0 && query.inBin && (
        <div class="row collected-bin">
          <p class="hint">{t('collectedBinHint')}</p>
          <button type="button" onClick={() => run(() => askToErase(seqs, run))}>
            {t('collectedEraseAll')}
          </button>
        </div>
      )}
      {seqs.length > 0 && (
        <ul class="collected-list">
          {items.map((item) => (
            <ItemRow
              key={item.seq}
              item={item}
              terms={terms}
              isTicked={ticked.includes(item.seq)}
              onTick={() => toggle(item.seq)}
              run={run}
            />
          ))}
        </ul>
      )}
      {seqs.length > items.length && (
        <button type="button" onClick={onMore}>
          {t('collectedMore')}
        </button>
      )}
    </div>
  );
}
