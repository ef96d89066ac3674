/** The one-word names that Python and its neighbours put between double underscores, and operators' r and i forms. */
const SPECIAL_NAME = new RegExp(
  `^(?:[ri]?(?:add|sub|mul|matmul|(?:true|floor)?div|mod|divmod|pow|[lr]shift|and|or|xor)|a?(?:enter|exit|iter|next)|${`
    (?:get|set|del)(?:attr|attribute|item|state|newargs|slice)? abs all annotations array asm attribute author await
    bases? bool builtins? bytes call cause ceil class closure cmp code complex contains context copy debug deepcopy
    defaults device dict dir doc eq file fixtures float floor format fspath func future ge global globals gt hash host
    import index init inline instancecheck int invert le len loader lt main metaclass missing mocks module mro name ne
    neg new nonzero package path pos prepare proto pycache qualname reduce repr reversed round self shared sizeof slots
    snapshots spec str subclass(?:es|check|hook) tablename tests? traceback trunc typename unicode version volatile
    weakref wrapped`
    .trim()
    .replace(/\s+/g, '|')})$`,
);

/** `__init__` and `__my_name__` are names, as is any word that is called or begins a path. `__this__` is bold. */
function isName(source: string): boolean {
  const [, word, use] = /^__([a-z][a-z\d_]*|FILE|LINE|DIR|DEV)__([(/[]|\.\w)?/.exec(source) ?? [];
  return !!word && (!!use || /[_A-Z]/.test(word) || SPECIAL_NAME.test(word));
}

/**
 * Whether `source` opens with signs that Markdown would take for emphasis, and that a person reads as a product, a
 * file pattern or a name. `before` is the character before them, and `earlier` the few that lead up to them.
 */
export function isLiteral(source: string, before: string, earlier: string): boolean {
  if (source[0] === '_') return isName(source) || /[/\\.]/.test(before);
  if (/^\*[./)]/.test(source)) return true;
  // As in **yes**/**no**.
  if (/[\p{L}\p{N}]\*+\/$/u.test(earlier) && /^\*+[\p{L}\p{N}]/u.test(source)) return false;
  return /[a-zA-Z\d)\]/\\]/.test(before) && !/^\*\*\p{L}{2}[\p{L} ]*\*\*/u.test(source);
}
