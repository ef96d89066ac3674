// Every delay of a send or an edit. None has met the live sites, so each leaves a margin.

/** The editor reads a change and redraws it, or refuses it. */
export const REDRAW_MS = 10;
/** A site may answer a key with a click or a submit of its own, which is then the same send. */
export const SAME_ACTION_MS = 100;
/** The site's own copy of the draft catches up with an insertion. Nothing signals that it has. */
export const CATCH_UP_MS = 200;
/** The site does something that normally takes a frame or two, such as recalling or queueing a message. */
export const BRIEF_MS = 500;
/** Storage answers, Send is enabled, or a replaced editor is back. */
export const SHORT_MS = 1200;
/** The site shows that it has sent a message. The user's typing is never held for longer than this at one step. */
export const SITE_MS = 3000;
/** A slow site, or another extension that looks something up first, may still send. */
export const LATE_MS = 15_000;
