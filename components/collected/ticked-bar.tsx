import type { JSX } from 'preact';
import { readTicked, textOfSeveral } from '@/lib/pages/collected/several-items';
import { writeFiles } from '@/lib/shared/collected/export-files';
import { MARKDOWN_LAYOUT } from '@/lib/shared/collected/markdown-file';
import { type StringKey, t } from '@/lib/shared/i18n';
import type { Run, RunMessage } from '../controls/use-run';
import { download } from './backup';
import { askToErase, copy, insert, moveToBin, restore } from './item-actions';
import type { Results } from './use-found';

interface Props {
  ticked: number[];
  results: Results;
  onChange(ticked: number[]): void;
  run: Run;
}

/** ChatGPT sends no message much longer than this, and inserting megabytes would freeze the chat's tab. */
const MOST_INSERTED = 130_000;

async function insertAll(seqs: number[]): Promise<RunMessage> {
  const text = textOfSeveral(await readTicked(seqs));
  if (text.length > MOST_INSERTED)
    throw new Error(t('collectedTooLongToInsert', MOST_INSERTED.toLocaleString()));
  return insert(text);
}

/** The name differs from Collected.md, so that the file is not taken for the whole collection. */
async function exportAll(seqs: number[]): Promise<RunMessage> {
  const files = writeFiles(await readTicked(seqs), MARKDOWN_LAYOUT).map(
    (blob, index, { length }) =>
      new File([blob], `Selected items${length > 1 ? `-${index + 1}` : ''}.md`, { type: 'text/markdown' }),
  );
  files.forEach(download);
  return { text: t('collectedExported', files.map(({ name }) => name).join(', ')) };
}

/** What can be done with the ticked items, including those that the present search hides. */
export function TickedBar({ ticked, results: { seqs, query }, onChange, run }: Props): JSX.Element {
  const found = new Set(seqs);
  const hidden = ticked.filter((seq) => !found.has(seq)).length;
  const isAllTicked = ticked.length - hidden === seqs.length;
  const action = (label: StringKey, work: Parameters<Run>[0]): JSX.Element => (
    <button key={label} type="button" onClick={() => run(work)}>
      {t(label)}
    </button>
  );

  return (
    <section class="collected-ticked" aria-label={t('collectedSelectedItems')}>
      <div class="collected-bar">
        <span class="collected-ticked-count" role="status">
          {t(
            hidden ? 'collectedSelectedHidden' : 'collectedSelected',
            ticked.length.toLocaleString(),
            hidden.toLocaleString(),
          )}
        </span>
        <button
          type="button"
          class="quiet"
          aria-disabled={isAllTicked}
          onClick={() => onChange([...new Set([...ticked, ...seqs])])}
        >
          {t('collectedSelectAll')}
        </button>
        <button type="button" class="quiet" onClick={() => onChange([])}>
          {t('collectedSelectNone')}
        </button>
      </div>
      <div class="row collected-actions">
        {action('collectedCopy', async () => copy(textOfSeveral(await readTicked(ticked))))}
        {query.inBin
          ? [
              action('collectedRestore', () => restore(ticked)),
              action('collectedErase', () => askToErase(ticked, run)),
            ]
          : [
              action('collectedInsert', () => insertAll(ticked)),
              action('collectedExportSelected', () => exportAll(ticked)),
              action('collectedDelete', () => moveToBin(ticked, run)),
            ]}
      </div>
    </section>
  );
}
