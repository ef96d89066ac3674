import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type StringKey, t } from '@/lib/shared/i18n';

/** How far below the window's top a section may start and count as the one being read. */
const READING_LINE = 120;

function findCurrentSection(): string | undefined {
  const sections = [...document.querySelectorAll('main > section')];
  const topOf = (section: Element): number => section.getBoundingClientRect().top;
  if (scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1) {
    // The page ends before its last sections can scroll up to `READING_LINE`.
    const linked = sections.find((section) => `#${section.id}` === location.hash && topOf(section) >= 0);
    return (linked ?? sections.at(-1))?.id;
  }
  return (sections.findLast((section) => topOf(section) <= READING_LINE) ?? sections[0])?.id;
}

export function SectionNav({ sections }: { sections: { id: string; title: StringKey }[] }): JSX.Element {
  const [current, setCurrent] = useState<string>();
  useEffect(() => {
    const follow = (): void => setCurrent(findCurrentSection());
    const listening = new AbortController();
    for (const type of ['scroll', 'hashchange']) addEventListener(type, follow, { signal: listening.signal });
    follow();
    return () => listening.abort();
  }, []);
  return (
    <nav aria-label={t('optionsSections')}>
      {sections.map(({ id, title }) => (
        <a key={id} href={`#${id}`} aria-current={id === current ? 'location' : undefined}>
          {t(title)}
        </a>
      ))}
    </nav>
  );
}
