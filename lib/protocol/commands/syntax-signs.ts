/** Matches any text that may hold a command or a wrapper token, far more cheaply than parsing it. */
export const SYNTAX_SIGNS = /(?:mode|overlay|template|function)\s*:|-[{[]|[}\]]-|iiCAUTION!/i;
