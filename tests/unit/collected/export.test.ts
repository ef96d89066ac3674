import './fake-browser';
import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { marked } from 'marked';
import { expect, it } from 'vitest';
import { writeFiles } from '@/lib/shared/collected/export-files';
import { MARKDOWN_LAYOUT } from '@/lib/shared/collected/markdown-file';
import { readCollectedFile } from '@/lib/shared/collected/read-file';

const read = (content: BlobPart) => readCollectedFile(new File([content], 'notes'));
const itemsOf = (...texts: string[]) => texts.map((text, index) => ({ id: `${index}`, text, createdAt: 0 }));
const exported = (items) => writeFiles(items, MARKDOWN_LAYOUT)[0].text();
/** The HTML that a viewer makes, without the comments that it hides. */
const shown = (markdown: string) => marked.parse(markdown, { async: false }).replace(/<!--[\s\S]*?-->/g, '');

it('says that it holds originals, and shows raw HTML and an open fence as text', async () => {
  const { items } = await read(
    readFileSync(new URL('../../fixtures/cases/files/export-Collected.md', import.meta.url)),
  );
  const markdown = await exported(items);
  expect(shown(markdown)).toMatch(/<p>This file also holds .* original text/);
  expect(shown(markdown)).toContain('&lt;textarea&gt; or &lt;img');
  expect(shown(markdown)).toContain('<p>Last item</p>');
  expect(await read(markdown)).toMatchObject({ items, looseLines: [] });
});

it('lets no item change how the next one shows, and gives each back exactly', async () => {
  const piece = fc.constantFrom(
    ...[
      '\n',
      '\n',
      '\n',
      '\n\n',
      ' ',
      '  ',
      '    ',
      '\t',
      '- ',
      '1. ',
      '> ',
      'a',
      '\\',
      '|',
      '`',
      '``',
      '```',
      '````',
      '~~~',
    ],
    ...[
      '<!--',
      '-->',
      '<b>',
      '<textarea>',
      '<pre>',
      '<?',
      '<br>',
      '[next]: /x',
      '`<b>`',
      '\n```\n',
      '\n  ```\n',
    ],
  );
  const NEXT = 'The [next] *item*';
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 14, size: 'max' }), async (pieces) => {
    const items = itemsOf(pieces.join(''), NEXT);
    const markdown = await exported(items);
    expect(shown(markdown).trimEnd().endsWith(shown(NEXT).trimEnd())).toBe(true);
    expect(shown(markdown)).not.toMatch(/<(?:b|textarea)>|<[?!]|collected v1|\/collected/);
    expect((await read(markdown)).items).toEqual(items);
  });
  await fc.assert(property, { seed: 14, numRuns: 1500 });
});

it.each(['%% an open comment', '$$ x', '[^1]: A footnote'])(
  'fences %j, which other viewers would carry on',
  async (text) => {
    expect(await exported(itemsOf(text))).toContain(`\`\`\`\n${text}\n\`\`\``);
  },
);

it.each([
  'Use `<b>` and <https://example.com>, a<br>b, 1 < 2 and $$x$$',
  '```html\n<textarea>\n```',
  '1. Run\n\n   ```sh\n   cat <file\n   ```',
])('keeps the formatting of %j', async (text) => {
  expect(await exported(itemsOf(text))).toContain(`-->\n${text}\n<!--`);
});

it('takes an edit inside the fence, or with the fence removed', async () => {
  const markdown = await exported(itemsOf('<b>one'));
  for (const edited of [markdown, markdown.replaceAll('```\n', '')])
    expect((await read(edited.replace('<b>one', 'two'))).items).toEqual(itemsOf('two'));
});
