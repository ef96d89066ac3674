export type SiteId = 'chatgpt' | 'claude';

export type InsertMethod = 'literal-html' | 'text' | 'nodes';

export interface ComposerLayout {
  name: string;
  editor: string;
  /** The editor's ancestor that also holds Send. */
  box: string;
  send: string;
  /** Stands in Send's place while there is nothing to send. */
  idle?: string;
  stop?: string;
  /** Matches anywhere in the page during a reply, for versions where Stop has no mark either. */
  replying?: string;
  /** Enter during a reply may queue the message. */
  mayQueue?: boolean;
  /** Best first: the method seen working on the live site, then the fallbacks. */
  insertion: InsertMethod[];
}

export interface TranscriptLayout {
  name: string;
  /** Holds the messages of one chat. */
  root: string;
  /** Holds a message, or a question with its reply. */
  turn: string;
  /** An attribute of a turn whose number goes up by one from each turn to the next. */
  ordinal?: string;
  /** A user's message, present even when it holds only attachments or is being edited. */
  userMessage: string;
  /** The text inside a user's message; where nothing matches, its innermost wrapper is used. */
  userText: string;
  reply: string;
  /** Matches in or on the newest turn while its reply is in progress. */
  streaming?: string;
  /** How long the page must be still before a reply counts as finished. */
  quietMs: number;
  /** A collapsed bubble holds no more than this many characters of its message. */
  cutAt?: number;
  /** Cuts long bubbles short. */
  clamp?: string;
  /** "Show more", and the ellipsis that goes with it. */
  clampToggle?: string;
  /** The button in a turn that copies its message, and not a code block or a table. */
  copy?: string;
  /** Copies the reply, where a turn holds the question and its Copy too. */
  copyReply?: string;
  /** Names the chat whose rows are in the page, which can trail the URL. */
  shownChat?: { selector: string; attribute: string };
}

export interface Site {
  id: SiteId;
  name: string;
  host: string;
  routes: {
    newChat: RegExp;
    /** Captures the chat's id. */
    chat: RegExp;
    /** Captures a project's id, and then its slug if it has one. */
    project: RegExp;
    /** With `*` for the id. */
    projectPage: string;
    temporaryQuery: RegExp;
  };
  composers: ComposerLayout[];
  transcripts: TranscriptLayout[];
  /** A textarea that takes typing before the app has loaded, and ignores text from scripts. */
  standIn: string;
  /** Takes the composer's place, on a loaded page. */
  noComposer?: string;
  /** The field in which the user edits a message that has gone. */
  editBox: string;
  /** Shares the chat, or a message of it. */
  share: string;
  /** An open suggestion menu, which takes Enter. */
  menu?: string;
  /** Nodes in a draft that are more than text. */
  pills?: string;
  errors: string;
  /** May give the reason for a failure, and just as well an upgrade or a new model. */
  banners?: string;
  /** Holds the files that are attached to the draft. */
  attachments?: string;
  /** Parts of a message that are not its text: toolbars, reasoning, screen-reader headings. */
  notText: string;
  /** Stands in a reply for an Artifact or a file, and may lie inside `notText`. Its first words are the name. */
  cards?: string;
  codeBlock: string;
  inlineCode: string;
  /** Below this window width Enter breaks the line. */
  narrowWidth?: number;
  /** A draft that starts like this is a command to the site, which a prefix would hide from it. */
  ownCommand?: RegExp;
  dark: string;
}

/** The composer and Send as the user pointed them out. */
export interface TaughtLayout {
  editor: string;
  send: string;
  /** Tells Send from Stop and Voice, which the same selector may match. */
  sendFace: string;
}
