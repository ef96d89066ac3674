import * as v from 'valibot';
import type { BoundKeys } from '../shortcuts/bound-keys';
import { defineMessage } from './channel';

export const toggleInPagePanel = defineMessage<null>('panel:toggle', ['extension'], v.null());

export const cancelHandshake = defineMessage<null>('handshake:cancel', ['extension'], v.null());

/** Why a shortcut did nothing, shown by the composer. */
export const showShortcutFailure = defineMessage<string>('shortcut:failed', ['extension'], v.string());

/** A chat page has no `commands` API of its own. */
export const getBoundKeys = defineMessage<null, BoundKeys>('shortcut:keys', ['page'], v.null());

/** Chromium only: in Firefox a click in a page does not count as the gesture that the sidebar needs. */
export const requestSidePanel = defineMessage<null>('side-panel:open', ['page'], v.null());
