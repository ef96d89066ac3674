import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { type StringKey, t } from '@/lib/shared/i18n';
import { reasonOf } from '@/lib/shared/reason';
import { loadSettings, type Settings } from '@/lib/shared/storage/settings';
import { BackupSection } from '../collected/backup-section';
import { useSettings } from '../controls/use-settings';
import { DiagnosticsSection } from '../diagnostics/diagnostics-section';
import { ShortcutList } from '../shortcuts/shortcut-list';
import { AboutSection } from './about-section';
import { EntriesSection } from './entries-section';
import { NewChatsSection } from './new-chats-section';
import { ProblemLine } from './problem';
import { ProjectsSection } from './projects-section';
import { ProtocolSection } from './protocol-section';
import { RecordsSection } from './records-section';
import { RepliesSection } from './replies-section';
import { SectionNav } from './section-nav';
import { SitesSection } from './sites-section';

interface Section {
  /** Its anchor, which other pages link to. */
  id: string;
  title: StringKey;
  intro?: StringKey;
  Body(props: { settings: Settings }): JSX.Element | null;
}

const SECTIONS: Section[] = [
  { id: 'sites', title: 'optionsSites', Body: SitesSection },
  { id: 'new-chats', title: 'optionsNewChats', intro: 'optionsNewChatsIntro', Body: NewChatsSection },
  { id: 'projects', title: 'projectsTitle', intro: 'projectsIntro', Body: ProjectsSection },
  { id: 'protocol', title: 'optionsProtocol', intro: 'optionsProtocolIntro', Body: ProtocolSection },
  {
    id: 'modes',
    title: 'optionsModes',
    intro: 'optionsModesIntro',
    Body: ({ settings }) => <EntriesSection kind="mode" settings={settings} />,
  },
  {
    id: 'templates',
    title: 'optionsTemplates',
    intro: 'optionsTemplatesIntro',
    Body: ({ settings }) => <EntriesSection kind="template" settings={settings} />,
  },
  { id: 'replies', title: 'optionsReplies', Body: RepliesSection },
  { id: 'shortcuts', title: 'optionsShortcuts', intro: 'optionsShortcutsIntro', Body: ShortcutList },
  { id: 'backup', title: 'optionsBackup', Body: BackupSection },
  { id: 'records', title: 'optionsRecords', intro: 'optionsRecordsIntro', Body: RecordsSection },
  { id: 'diagnostics', title: 'optionsDiagnostics', intro: 'diagnosticsIntro', Body: DiagnosticsSection },
  { id: 'about', title: 'optionsAbout', Body: AboutSection },
];

/** Says that the settings could not be read. Otherwise the defaults shown would look like lost settings. */
function LoadFailure(): JSX.Element {
  const [failure, setFailure] = useState<string>();
  useEffect(() => {
    loadSettings().catch((error) => setFailure(t('optionsLoadFailed', reasonOf(error))));
  }, []);
  return <ProblemLine text={failure} />;
}

export function OptionsPage(): JSX.Element | null {
  const settings = useSettings();
  const isLoaded = settings !== undefined;
  // The browser looked for the anchor before there were any sections.
  useLayoutEffect(() => {
    if (isLoaded && location.hash) document.getElementById(location.hash.slice(1))?.scrollIntoView();
  }, [isLoaded]);
  if (!settings) return null;
  return (
    <div class="options">
      <header>
        <h1>
          <img src="/icon/96.png" alt="" width="28" height="28" />
          {t('extensionName')}
        </h1>
        <SectionNav sections={SECTIONS} />
      </header>
      <main>
        <LoadFailure />
        {SECTIONS.map(({ id, title, intro, Body }) => (
          <section key={id} id={id} class="stacked" aria-labelledby={`${id}-heading`}>
            <div>
              <h2 id={`${id}-heading`}>{t(title)}</h2>
              {intro && <p class="intro">{t(intro)}</p>}
            </div>
            <Body settings={settings} />
          </section>
        ))}
      </main>
    </div>
  );
}
