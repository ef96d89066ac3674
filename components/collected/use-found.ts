import { useCallback, useLayoutEffect, useState } from 'preact/hooks';
import { followItems, type IndexState } from '@/lib/pages/collected/live-index';
import type { Query, SearchResult } from '@/lib/pages/collected/search';
import type { StoredItem } from '@/lib/shared/collected/item';
import { reasonOf } from '@/lib/shared/reason';
import { readItems } from '@/lib/shared/storage/collected-items';

/** A query with its own results, so that the two never show out of step. */
export interface Results extends SearchResult {
  query: Query;
  /** The first of `seqs`, read from the store. */
  items: StoredItem[];
  isComplete: boolean;
}

/** The first `limit` items that match, kept current as the store changes in any window. */
export function useFound(
  query: Query,
  limit: number,
): { results?: Results; failure?: string; reload(): void } {
  const [state, setState] = useState<IndexState>();
  const [results, setResults] = useState<Results>();
  const [failure, setFailure] = useState<string>();
  const fail = useCallback((error: unknown): void => setFailure(reasonOf(error)), []);

  // Layout effects, because plain effects would delay the list by a frame.
  useLayoutEffect(() => (failure ? undefined : followItems(setState, fail)), [failure, fail]);
  useLayoutEffect(() => {
    if (!state) return;
    const found = state.index.find(query);
    let isCurrent = true;
    readItems(found.seqs.slice(0, limit)).then((read) => {
      const items = read.filter((item) => item !== undefined);
      if (isCurrent) setResults({ ...found, query, items, isComplete: state.isComplete });
    }, fail);
    return () => {
      isCurrent = false;
    };
  }, [state, query, limit, fail]);
  // Read by the benchmark.
  useLayoutEffect(() => void (results && performance.mark('collected:results')), [results]);

  return { results, failure, reload: () => setFailure(undefined) };
}
