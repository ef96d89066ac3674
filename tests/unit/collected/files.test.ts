import './fake-browser';
import { readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { backupLayout } from '@/lib/shared/collected/backup-file';
import { END_MARKER, START_MARKER } from '@/lib/shared/collected/blocks';
import { writeFiles } from '@/lib/shared/collected/export-files';
import { MARKDOWN_LAYOUT } from '@/lib/shared/collected/markdown-file';
import { newItems } from '@/lib/shared/collected/merge-items';
import { readCollectedFile } from '@/lib/shared/collected/read-file';
import { parseSettings } from '@/lib/shared/storage/settings';
import store from '../../fixtures/collected/store-v1.json';

const fixture = (name: string) =>
  readFileSync(new URL(`../../fixtures/collected/${name}`, import.meta.url), 'utf8');
const read = (content: BlobPart) => readCollectedFile(new File([content], 'notes'));
const ITEMS = store.rows.map(({ seq: _seq, ...item }) => item);
const [BACKUP, MARKDOWN, HAND_KEPT] = ['backup-v1.json', 'Collected-v1.md', 'hand-kept.md'].map(fixture);

const piece = fc.oneof(
  fc.constantFrom(START_MARKER, END_MARKER, '<!-- /collected -->', '<!-- collected v1 {} -->', '-->', '```'),
  fc.constantFrom('\n<!--\n/collected -->\n', '\n<!--\ncollected v1 {}', '\n<!-- collected\nv1 ', '%%', '}'),
  fc.constantFrom('\n', '\n', '\r\n', '\r', '\\', ' ', '\0', '\ufeff', '\ud800', '\u2028', '"'),
  fc.string({ unit: 'binary', maxLength: 6 }),
);
const text = fc.array(piece).map((pieces) => pieces.join(''));
const time = fc.integer({ min: 0, max: 4e12 });
const item = fc.record(
  {
    id: fc.uuid(),
    text,
    createdAt: time,
    site: fc.constant('claude'),
    chatTitle: text,
    question: text,
    conflictOf: text,
    earlier: fc.array(fc.maxSafeNat()),
    changedAt: time,
    original: text,
    editedAt: time,
    deletedAt: time,
  },
  { requiredKeys: ['id', 'text', 'createdAt'], noNullPrototype: true },
);

describe.each([
  ['Collected.md', MARKDOWN_LAYOUT],
  ['the backup', backupLayout(parseSettings({}), new Date(0))],
])('%s', (_name, layout) => {
  it('gives back exactly what was exported', async () => {
    const property = fc.asyncProperty(fc.array(item), async (items) => {
      expect(await read(writeFiles(items, layout)[0])).toMatchObject({ items, looseLines: [] });
    });
    await fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it('is split into files that are each small enough to import', async () => {
    const limit = layout.head.length + 750;
    const files = writeFiles(ITEMS, layout, limit);
    expect(files.length).toBeGreaterThan(1);
    expect(Math.max(...files.map(({ size }) => size))).toBeLessThanOrEqual(limit);
    expect((await Promise.all(files.map(read))).flatMap(({ items }) => items)).toEqual(ITEMS);
  });
});

it('reads the files that version 1 wrote', async () => {
  expect(await read(BACKUP)).toMatchObject({
    items: ITEMS,
    settings: { ownModes: [{ name: 'Review' }] },
  });
  expect((await read(MARKDOWN)).items).toEqual(ITEMS.slice(0, 3));
});

it.each([BACKUP, MARKDOWN, HAND_KEPT])('reads file %# the same as Windows saves it', async (clean) => {
  const windows = `\ufeff${clean.replaceAll('\n', '\r\n')}`;
  expect(await read(windows)).toEqual(await read(clean));
  expect(await read(Buffer.from(windows, 'utf16le'))).toEqual(await read(clean));
});

it('reads a backup in a code fence, with its times spelt another way', async () => {
  const respelt = BACKUP.replace(/(\d)T([\d:.]+)Z/g, '$1 $2+0000');
  expect((await read(`\`\`\`json\n${respelt}\`\`\`\n`)).items).toEqual(ITEMS);
});

it.each([MARKDOWN, HAND_KEPT])(
  'adds nothing from file %# after an editor has changed its line ends',
  async (clean) => {
    const stored = newItems([], (await read(clean)).items, 0);
    expect(newItems(stored, (await read(clean.replaceAll('\n', ' \n'))).items, 0)).toEqual([]);
  },
);

it('reads blocks added by hand to an export, and names the lines it passes over', async () => {
  const noted = MARKDOWN.replace('} -->', '} --> {a note}');
  const { items, looseLines } = await read(`Stray\n${noted}${HAND_KEPT}`);
  expect([items.length, looseLines]).toEqual([5, [1, noted.split('{a note}')[0].split('\n').length + 1]]);
});

it.each([
  ['', 'is empty'],
  ['%PDF-1.7', 'is a PDF'],
  ['Just notes', 'no collected items'],
  [BACKUP.slice(0, -40), 'not valid JSON'],
  [MARKDOWN.slice(0, -10), 'cut short'],
  ['{"chats": []}', 'not a backup'],
  [BACKUP.replace('"version": 1', '"version": 2'), 'newer'],
  [MARKDOWN.replace('collected v1', 'collected v2'), 'newer'],
  [BACKUP.replace(/"createdAt":"[^"]+"/, '"createdAt":"01/02/2026"'), 'Item 1 has an unclear time'],
  ['['.repeat(1e6), 'nested more than 32'],
  [`${START_MARKER}\n${'x'.repeat(6e6)}`, 'limit of 5 MB'],
])('refuses bad file %# and names the cause', (content, cause) =>
  expect(read(content)).rejects.toThrow(cause),
);

it('refuses a file over 200 MB without reading it', () =>
  expect(readCollectedFile({ size: 201 * 2 ** 20 } as File)).rejects.toThrow('limit of 200 MB'));

it('merges without losing a text, and adds nothing the second time', async () => {
  const [id, words] = [fc.constantFrom('a', 'b', 'c'), fc.constantFrom('x', 'y', 'z')];
  const record = (requiredKeys: ('id' | 'text')[]) =>
    fc.record({ id, text: words, original: words }, { requiredKeys });
  const stored = fc.uniqueArray(record(['id', 'text']), { selector: (entry) => entry.id });
  const property = fc.property(stored, fc.array(record(['text'])), (before, incoming) => {
    const after = [...before, ...newItems(before, incoming, 0)];
    expect(new Set(after.map((entry) => entry.id)).size).toBe(after.length);
    const kept = after.flatMap((entry) => [entry.text, entry.original]);
    for (const entry of incoming) expect(kept).toContain(entry.text);
    expect(newItems(after, incoming, 0)).toEqual([]);
  });
  await fc.assert(property, { seed: 4, numRuns: 2000 });
});

it('reads a backup line by line as it would read it whole, wherever it is cut or mended', async () => {
  const outcome = (json: string) =>
    read(json).then(
      ({ items, settings }) => ({ items, settings }),
      () => 'refused',
    );
  const change = fc.tuple(fc.nat(BACKUP.length), fc.nat(2), fc.constantFrom('', '\n', ',', '}', ']', '"'));
  const property = fc.asyncProperty(change, async ([at, length, added]) => {
    const json = BACKUP.slice(0, at) + added + BACKUP.slice(at + length);
    expect(await outcome(json)).toEqual(await outcome(json.replace('"items": [', '"items":  [')));
  });
  await fc.assert(property, { seed: 14, numRuns: 500 });
});
