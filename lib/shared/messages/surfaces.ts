import * as v from 'valibot';
import type { BoundKeys } from '../shortcuts/bound-keys';
import { defineMessage } from './channel';

export const toggleInPagePanel = defineMessage<null>('panel:toggle', ['extension'], v.null());

export const cancelHandshake = defineMessage<null>('handshake:cancel', ['extension'], v.null());

/** Asks the tab to show, beside the composer, why a shortcut did nothing. */
export const showShortcutFailure = defineMessage<string>('shortcut:failed', ['extension'], v.string());

/** Asks the worker for the shortcuts' keys, since a content script cannot use `browser.commands`. */
export const getBoundKeys = defineMessage<null, BoundKeys>('shortcut:keys', ['page'], v.null());

/** Chromium only: in Firefox a click in a page does not count as the gesture that the sidebar needs. */
export const requestSidePanel = defineMessage<null, boolean>('side-panel:open', ['page'], v.null());

export const requestPanelInTab = defineMessage<null>('side-panel:open-in-tab', ['page'], v.null());
