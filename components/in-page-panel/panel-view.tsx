import { render } from 'preact';
import { addStyles } from '@/lib/tab/dock/styles';
import type { PanelView } from '@/lib/tab/features/panel/panel';
import controlStyles from '../chat-controls/chat-controls.css?inline';
import switchStyles from '../controls/switch.css?inline';
import { InPagePanel } from './in-page-panel';
import panelStyles from './in-page-panel.css?inline';
import { heedUserEventsOnly } from './user-events-only';

export const PANEL_VIEW: PanelView = {
  prepare(root) {
    addStyles(root, switchStyles + controlStyles + panelStyles);
    heedUserEventsOnly(root);
  },
  draw: (card, props) => render(props ? <InPagePanel {...props} /> : null, card),
};
