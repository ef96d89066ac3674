import type { JSX } from 'preact';
import { useCallback, useRef, useState } from 'preact/hooks';
import type { Query } from '@/lib/pages/collected/search';
import { countText } from '@/lib/pages/collected/wording';
import { t } from '@/lib/shared/i18n';
import { AddForm } from './add-form';
import { Backup, LastExport } from './backup';
import './collected.css';
import './item.css';
import { type RunMessage, useRun } from '../controls/use-run';
import { DiskTrouble, WorkLine, writtenText } from './disk-copy';
import { FieldChoices } from './field-inputs';
import { Filters } from './filters';
import { ItemList } from './item-list';
import { RestoreButton } from './restore-button';
import { Toast } from './toast';
import { useDiskStatus, useDiskWork } from './use-disk-copy';
import { useFound } from './use-found';

const FIRST_ROWS = 25;
const MORE_ROWS = 100;
const EVERYTHING = { text: '', domain: '', project: '' };

interface Props {
  /** True in collected.html, which needs no link to itself. */
  isTab?: boolean;
  firstMessage?: RunMessage;
}

export function CollectedView({ isTab, firstMessage }: Props): JSX.Element {
  const [query, setQuery] = useState<Query>({ ...EVERYTHING, inBin: false });
  const [limit, setLimit] = useState(FIRST_ROWS);
  const [ticked, setTicked] = useState<number[]>([]);
  const [drawer, setDrawer] = useState<'add' | 'backup'>();
  const [message, setMessage] = useState(firstMessage);
  const { results, failure, reload } = useFound(query, limit);
  const disk = useDiskStatus();
  const isCopyOff = disk && !disk.place;
  const restoring = useDiskWork();
  const search = useRef<HTMLInputElement>(null);
  const searchLabel = t(query.inBin ? 'collectedSearchBin' : 'collectedSearch');

  const show = useCallback((next?: RunMessage): void => {
    if (document.activeElement?.closest('.collected-toast')) search.current?.focus({ preventScroll: true });
    setMessage(next);
  }, []);
  const run = useRun(show);
  function narrow(change: Partial<Query>): void {
    setQuery({ ...query, ...change });
    setLimit(FIRST_ROWS);
    if ('inBin' in change) setTicked([]);
  }
  function tick(seqs: number[]): void {
    // The bar is about to go, and would take the focus with it.
    if (seqs.length === 0 && document.activeElement?.closest('.collected-ticked'))
      search.current?.focus({ preventScroll: true });
    setTicked(seqs);
  }
  const opens = (name: typeof drawer) => ({
    'aria-expanded': drawer === name,
    onClick: (): void => setDrawer(drawer === name ? undefined : name),
  });

  return (
    <div class="collected stacked">
      <div class="collected-top">
        <input
          ref={search}
          type="search"
          aria-label={searchLabel}
          placeholder={searchLabel}
          value={query.text}
          onInput={({ currentTarget }) => narrow({ text: currentTarget.value })}
        />
        <button type="button" class={drawer === 'add' ? undefined : 'primary'} {...opens('add')}>
          {t(drawer === 'add' ? 'collectedClose' : 'collectedAdd')}
        </button>
      </div>
      {drawer === 'add' && <AddForm run={run} />}
      {results && <FieldChoices found={results} />}
      {results && <Filters query={query} found={results} onChange={narrow} />}
      <div class="collected-bar">
        <span class="collected-count" aria-live="polite" aria-busy={!results?.isComplete}>
          {results &&
            (results.isComplete
              ? countText(results.seqs.length)
              : t('collectedCountSoFar', results.seqs.length.toLocaleString()))}
        </span>
        <button
          type="button"
          class="quiet"
          aria-pressed={query.inBin}
          onClick={() => narrow({ ...EVERYTHING, inBin: !query.inBin })}
        >
          {results?.binCount ? t('collectedBinCount', results.binCount.toLocaleString()) : t('collectedBin')}
        </button>
        <button type="button" class="quiet" {...opens('backup')}>
          {t('collectedBackup')}
        </button>
        {!isTab && (
          <a href="/collected.html" target="_blank" rel="noopener">
            {t('collectedOpenTab')}
          </a>
        )}
      </div>
      {disk?.place && drawer !== 'backup' && <p class="hint disk-written">{writtenText(disk)}</p>}
      {results && <DiskTrouble />}
      {/* Hidden rather than removed, so that a running import can still show its result. */}
      <div class="box" hidden={drawer !== 'backup'}>
        <Backup />
      </div>
      {failure && (
        <div class="collected-empty" role="alert">
          <p class="error">{failure}</p>
          <button type="button" onClick={reload}>
            {t('collectedTryAgain')}
          </button>
        </div>
      )}
      <WorkLine work={restoring} />
      {results && (
        <ItemList
          results={results}
          run={run}
          restoreOffer={isCopyOff && <RestoreButton work={restoring} />}
          ticked={ticked.filter(results.isInView)}
          onTick={tick}
          onMore={() => setLimit(limit + MORE_ROWS)}
          onClearSearch={() => narrow(EVERYTHING)}
        />
      )}
      {results && isCopyOff && drawer !== 'backup' && <LastExport />}
      <Toast message={message} onClose={show} />
    </div>
  );
}
