// The ways in which editors and converters leave a file of blocks. Each is a function of the clean text.
export type Form = (text: string) => string;

const MARKER = /<< .+? >>/g;
const LABEL = /^(Domain|Sub-Domain or Project|Title|Item):/gm;
const FIELD = /^(Domain|Sub-Domain or Project|Title|Item): (.+)$/gm;
const FILING = /^(Domain|Sub-Domain or Project|Title): (.+)$/gm;
const BLOCK = /<< start[\s\S]+?<< end of collected item >>/g;

const swap =
  (pattern: RegExp | string, to: string): Form =>
  (text) =>
    text.replaceAll(pattern, to);
const eachLine = (to: string): Form => swap(/^.+$/gm, to);
const eachBlock =
  (change: Form): Form =>
  (text) =>
    text.replace(BLOCK, change);
const brackets = (open: string, close: string): Form => swap(/<< (.+?) >>/g, `${open}$1${close}`);
export const both =
  (...forms: Form[]): Form =>
  (text) =>
    forms.reduce((done, form) => form(done), text);

export const hardWrap = (width: number): Form =>
  swap(new RegExp(`(?=.{${width + 1}})(.{1,${width}}) `, 'g'), '$1\n');
export const runTogether = eachBlock(swap('\n', ' '));

export const BRACKETS: Record<string, Form> = {
  guillemets: brackets('« ', ' »'),
  'guillemets with no-break spaces': brackets('«\u00a0', '\u202f»'),
  'single guillemets, doubled': brackets('‹‹ ', ' ››'),
  'full-width brackets': brackets('＜＜ ', ' ＞＞'),
  'no spaces in the brackets': brackets('<<', '>>'),
  'escaped brackets': brackets('\\<\\< ', ' \\>\\>'),
  'one escaped bracket': brackets('<\\< ', ' >>'),
  entities: brackets('&lt;&lt; ', ' &gt;&gt;'),
  'entities for the opening only': brackets('&lt;&lt;&nbsp;', ' >>'),
  'numeric entities': brackets('&#60;&#x3C; ', ' &#62;&#x3E;'),
  'emphasis inside the brackets': brackets('<< **', '** >>'),
  'zero-width spaces': brackets('\u200b<<\u200b ', ' >>\u200e'),
};

export const AROUND_MARKERS: Record<string, Form> = {
  'bold markers': swap(MARKER, '**$&**'),
  'italic markers': swap(MARKER, '_$&_'),
  'bold italic markers': swap(MARKER, '***$&***'),
  'highlighted markers': swap(MARKER, '==$&=='),
  'markers as headings': swap(MARKER, '### $&'),
  'markers as closed headings': swap(MARKER, '## $& ##'),
  'markers in Obsidian comments': swap(MARKER, '%% $& %%'),
  'markers in HTML comments': swap(MARKER, '<!-- $& -->'),
  'markers in tags': swap(MARKER, '<span style="color:red"><b>$&</b></span>'),
  'markers underlined by pandoc': swap(MARKER, '[$&]{.underline}'),
  'markers in smart quotes': swap(MARKER, '“$&”'),
  'markers after an emoji': swap(MARKER, '📌 $&'),
  'markers between rules': swap(MARKER, '--- $& ---'),
  'block ids and tags': swap(MARKER, '$& #inbox ^a1b2c3'),
  'capital markers': (text) => text.replace(MARKER, (marker) => marker.toUpperCase()),
};

export const LABELS: Record<string, Form> = {
  'bold labels': swap(LABEL, '**$1:**'),
  'bold labels, colon outside': swap(LABEL, '**$1**:'),
  'italic labels': swap(LABEL, '*$1:*'),
  'underscored labels': swap(LABEL, '__$1__:'),
  'highlighted labels': swap(LABEL, '==$1:=='),
  'labels as code': swap(LABEL, '`$1:`'),
  'labels in tags': swap(LABEL, '<strong>$1:</strong>'),
  'labels underlined by pandoc': swap(LABEL, '[$1:]{.underline}'),
  'labels as wiki links': swap(LABEL, '[[$1]]:'),
  'Dataview fields': swap(LABEL, '$1::'),
  'bold Dataview fields': swap(LABEL, '**$1**::'),
  'a French space before the colon': swap(LABEL, '$1\u00a0:'),
  'escaped labels': both(swap(LABEL, '$1\\:'), swap('Sub-', 'Sub\\-')),
  'a dash that Word has lengthened': swap('Sub-', 'Sub–'),
  'capital labels': (text) => text.replace(LABEL, (label) => label.toUpperCase()),
};

export const CONTAINERS: Record<string, Form> = {
  'a quote': eachBlock(swap(/^/gm, '> ')),
  'a quoted mail': swap(/^/gm, '> '),
  'a mail quoted twice': swap(/^/gm, '>> '),
  'a quote in a quote': swap(/^/gm, '> > '),
  'an escaped quote': eachBlock(swap(/^/gm, '\\> ')),
  'a quote in entities': eachBlock(swap(/^/gm, '&gt; ')),
  'a callout': eachBlock(both(swap(/^/gm, '> '), swap(/^/g, '> [!note]- Kept\n'))),
  'a list item': eachBlock(both(swap('\n', '\n  '), swap(/^/g, '- '))),
  'a numbered item': eachBlock(both(swap('\n', '\n    '), swap(/^/g, '1.  '))),
  'a task': eachBlock(both(swap('\n', '\n  '), swap(/^/g, '- [x] '))),
  'a quote in a list': eachBlock(both(swap('\n', '\n  > '), swap(/^/g, '- > '))),
  'an indent': eachLine('    $&'),
  'a tab': eachLine('\t$&'),
};

export const LINE_ENDS: Record<string, Form> = {
  'Windows line ends': swap('\n', '\r\n'),
  'a paragraph for each line': swap('\n', '\n\n'),
  'trailing backslashes': eachBlock(swap('\n', '\\\n')),
  'trailing spaces': eachBlock(swap('\n', '  \n')),
  'trailing break tags': eachBlock(swap('\n', '<br>\n')),
};

/** These hold only for items of one line, or do not combine with the others. */
export const OTHERS: Record<string, Form> = {
  'soft breaks from Word': eachBlock(swap('\n', '\v')),
  'line separators': swap('\n', '\u2028'),
  'page breaks': swap('\n\n', '\n\f'),
  'break tags alone': swap(/\n(?!$)/g, '<br />'),
  'no-break spaces in markers and labels': (text) => text.replace(/<<.+>>|^.+?: /gm, swap(' ', '\u00a0')),
  'bold lines': eachLine('**$&**'),
  'bold blocks': eachBlock(swap(/^[\s\S]+$/g, '**$&**')),
  'lines as headings': eachLine('## $&'),
  'bold values': swap(/^(Domain|Title): (.+)/gm, '$1: **$2**'),
  'values as wiki links': swap(/^(Domain|Title): (.+)/gm, '$1: [[Notes/$1|$2]]'),
  'bracketed Dataview fields': swap(FIELD, '[$1:: $2]'),
  'hidden Dataview fields': swap(FIELD, '($1:: $2)'),
  'values under their labels': swap(FIELD, '$1:\n$2'),
  'labels as headings': swap(FIELD, '### $1\n\n$2\n'),
  'a definition list': swap(FIELD, '$1\n:   $2\n'),
  'front matter in the block': swap(/Domain: .+\nSub.+\nTitle.+/g, '---\n$&\n---'),
  'a table of fields': both(
    swap(FIELD, '| **$1** | $2 |'),
    swap(/^\| \*\*Domain/gm, '| Field | Value |\n| --- | --- |\n$&'),
  ),
  'a table of one column': eachLine('| $& |'),
  'a Word table saved as text': swap(FIELD, '$1\t$2'),
  'dashes for colons': swap(FIELD, '$1 – $2'),
  'lines in quotation marks': eachLine('"$&"'),
  'a line block': eachLine('| $&'),
  'a bullet on each line': eachLine('- $&'),
  'an outline': both(eachLine('\t- $&'), swap('\t- << start', '- << start')),
  'a number on each line': (text) => text.replace(/^.+$/gm, (line, at) => `${at + 1}. ${line}`),
  'Word’s bullets': eachLine('\uf0b7\t$&'),
  'labels as tasks': swap(LABEL, '- [ ] $&'),
  'a quote with no space': eachLine('>$&'),
  'a lazy quote': swap('<< start', '> << start'),
  'quoted fields between plain markers': swap(FIELD, '> $&'),
  'Notion’s callouts': eachBlock(swap(/^[\s\S]+$/g, '<aside>\n💡 $&\n\n</aside>')),
  'comments around the blocks': eachBlock(swap(/^[\s\S]+$/g, '%%\n$&\n%%')),
  'rules between the blocks': swap('\n\n', '\n\n* * *\n\n'),
  'Google Docs’ Markdown': both(swap(/[<>.]/g, '\\$&'), swap('\n', '  \n')),
  'labels in terminal colours': swap(LABEL, '\x1b[1;32m$1:\x1b[0m'),
  'a NUL after an item': swap('gate.', 'gate.\0'),
  'coloured fields': swap(FIELD, '\x1b[32m$&\x1b(B\x1b[m'),
  'direction marks around each line': eachLine('\u202a$&\u202c'),
  'block ids after fields': swap(FIELD, '$& ^a1b2c3'),
  'comments after fields and markers': swap(/^(?:Title|<< start).+/gm, '$& %%to check%%'),
  'a callout between the markers': both(swap(FIELD, '> $&'), swap('> Domain', '> [!info] Filed\n$&')),
  'a fence between the markers': swap(/^Domain.+\n.+\n.+\n.+/gm, '```text\n$&\n```'),
  'quoted properties': both(
    swap(FILING, '$1: "[[$2]]"'),
    swap(/Domain: .+\nSub.+\nTitle.+/g, '---\n$&\n---'),
  ),
  'properties as lists': swap(FILING, '$1:\n  - $2'),
  'the item as YAML text': swap('Item: ', 'Item: |-\n  '),
  'a label as a key': swap('Sub-Domain or Project:', 'sub_domain_or_project::'),
  'a label in brackets': swap('or Project', '(or Project)'),
  'an entity in a label': swap('Sub-', 'Sub&#45;'),
  'one label with a dash': swap('Title:', 'Title -'),
  'an emoji inside bold labels': swap(LABEL, '**📁 $1:**'),
  'Bear’s old highlights': swap(LABEL, '::$1:::'),
  'values as links': swap(FILING, '$1: [$2](page%20a.md)'),
  'values in tags and italics': swap(FILING, '$1: <span style="color:red">_$2_</span>'),
  'a title with an anchor': swap(/^Title.+/gm, '### **$&** {#title:-a}'),
  'Logseq’s properties': both(eachLine('- $&'), swap('- Domain', '  collapsed:: true\n$&')),
  'underlined labels': swap(FIELD, '$1\n------\n\n$2\n'),
  'a table of spaces': swap(FIELD, '  $1      $2'),
  'AsciiDoc’s line breaks': eachBlock(swap('\n', ' +\n')),
  'empty cells': eachLine('$&,,'),
  'a box': eachLine('│ $& │'),
  'semicolons between labels': swap(/\n(?=Sub|Title|Item)/g, '; '),
  'one lost line break': swap('\nTitle', ' Title'),
  'a line for each block': runTogether,
  'one line for all': swap(/\n+/g, ' '),
  'labels run together': swap(/\n(?=Sub|Title|Item)/g, ' '),
  'bold labels run together': both(swap(LABEL, '**$1:**'), runTogether),
};
