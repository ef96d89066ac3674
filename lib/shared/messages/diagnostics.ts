import * as v from 'valibot';
import type { Source } from '@/lib/sites/fallback/guess-composer';
import type { SiteId } from '@/lib/sites/types';
import { defineMessage } from './channel';

export interface DryRun {
  isInserted: boolean;
  /** The site enabled Send for the inserted text. Absent when Send could not be told from other controls. */
  isSendOffered?: boolean;
  isRestored: boolean;
  characters: number;
  ms: number;
  /** From the end of the insertion until the site enabled Send. It can be seen only with an empty draft. */
  followedMs?: number;
}

/** What a chat tab found, and how. It holds nothing that the user or the assistant wrote. */
export interface Findings {
  site: SiteId;
  /** Absent on a page that is not a chat. */
  route?: 'new' | 'provisional' | 'chat';
  /** The known layout that the composer matches. */
  layout?: string;
  editor?: Source;
  /** The site shows its usage limit in the composer's place. */
  isAtLimit?: boolean;
  send?: Source;
  /** Send may be absent because there is nothing to send, or because a reply is in progress. */
  isSendDue: boolean;
  /** The known transcript layout, absent when found by structure, and how many of the latest messages and replies could be read. */
  transcript?: { layout?: string; messages: number; replies: number };
  hasMessages: boolean;
  dryRun?: DryRun;
  window: string;
  outline: string;
}

/** An element's structure, not yet masked. */
export interface Outline {
  tag: string;
  classes: string[];
  attributes: [name: string, value: string][];
  /** What the tab takes it for, such as `editor`. */
  mark?: string;
  isShown: boolean;
  hasShadow: boolean;
  /** It stays when a long outline is cut. */
  isVital: boolean;
  children: Outline[];
  /** How many children are left out. */
  omitted: number;
}

/** Asks the worker for an outline as masked text. The worker keeps none of it. */
export const maskOutline = defineMessage<Outline, string>(
  'diagnostics:mask',
  ['page'],
  v.custom((input) => v.is(v.object({ tag: v.string() }), input)),
);

const DIAGNOSTIC_TASKS = ['look', 'dry-run', 'teach'] as const;
export type DiagnosticTask = (typeof DIAGNOSTIC_TASKS)[number];

/** Resolves with what the tab finds once the task is done. Rejects with a reason that can be shown to the user. */
export const diagnose = defineMessage<DiagnosticTask, Findings>(
  'diagnostics:run',
  ['extension'],
  v.picklist(DIAGNOSTIC_TASKS),
);

/** Opens Diagnostics on the sending tab. */
export const openDiagnostics = defineMessage<null>('diagnostics:open', ['page'], v.null());
