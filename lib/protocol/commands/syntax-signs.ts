/** Matches any text that may hold a command or a wrapper token, far more cheaply than parsing it. */
export const SYNTAX_SIGNS = /(?:mode|overlay|template|function)\s*:|-[{[]|[}\]]-|iiCAUTION!/i;

/** Matches a draft whose last line is a command word and at most the start of a name. */
export const UNFINISHED_COMMAND = /(?:^|\n)(?:mode|overlay|template|function):[^\S\n]?\p{L}{0,4}$/iu;
