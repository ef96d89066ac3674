import type { JSX } from 'preact';
import type { Query, SearchResult } from '@/lib/pages/collected/search';
import { t } from '@/lib/shared/i18n';

interface Props {
  query: Query;
  found: SearchResult;
  onChange(change: Partial<Query>): void;
}

/** Shown once some item has a domain or a project. */
export function Filters({ query, found, onChange }: Props): JSX.Element | null {
  if (found.domains.length + found.projects.length === 0) return null;
  const options = (names: string[]): JSX.Element[] =>
    names.map((name) => (
      <option key={name} value={name}>
        {name}
      </option>
    ));
  return (
    <div class="collected-filters">
      <select
        aria-label={t('collectedDomain')}
        value={query.domain}
        onChange={({ currentTarget }) => onChange({ domain: currentTarget.value, project: '' })}
      >
        <option value="">{t('collectedAllDomains')}</option>
        {options(found.domains)}
      </select>
      <select
        aria-label={t('collectedProject')}
        value={query.project}
        onChange={({ currentTarget }) => onChange({ project: currentTarget.value })}
      >
        <option value="">{t('collectedAllProjects')}</option>
        {options(found.projects)}
      </select>
    </div>
  );
}
