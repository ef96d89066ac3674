import { render } from 'preact';
import '@/components/base.css';
import { SidePanel } from '@/components/sidepanel/side-panel';
import { followTab } from '@/lib/pages/follow-tab';

render(<SidePanel tab={followTab()} />, document.body);
