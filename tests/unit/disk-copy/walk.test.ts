// Two installs and a text editor work in one folder, which a sync tool carries between them a file at a time.
// WALK_SEEDS=500 runs more walks, and WALK_SEED=7 starts at another one.
import { expect, it, vi } from 'vitest';
import { BACKUP, block, type Computer, createComputer, MARKDOWN } from './computer';

const FIRST_SEED = Number(process.env.WALK_SEED ?? 1);
const SEEDS = Array.from({ length: Number(process.env.WALK_SEEDS ?? 5) }, (_, index) => FIRST_SEED + index);
const STEPS = 70;
const ENTRY = /<!-- collected v1 .*? -->(.*)\r?\n([\s\S]*?)\r?\n<!-- \/collected -->/g;
const BLOCK = /^<< start collected item >>[\s\S]*?<< end of collected item >>/gm;
/** Each wording has a number of its own. */
const WORDING = /wording \d+ž/g;

const computers = [await createComputer(), await createComputer()];
const wordingsIn = (text: string) => text.match(WORDING) ?? [];
const ownLines = (text: string) =>
  text
    .replace(ENTRY, '$1')
    .replace(BLOCK, '')
    .split(/(?<=\n)/)
    .filter((line) => line.trim());

async function walk(seed: number, log: string[]) {
  let state = seed * 7919;
  function random(below: number) {
    state = (state * 48_271) % 2_147_483_647;
    return Math.floor(state / 7) % below;
  }
  const pick = <T>(choices: T[]) => choices[random(choices.length)];
  /** The wordings that nobody has replaced or erased. */
  const wanted = new Set<string>();
  const notes: string[] = [];
  const replacedWordings = new Set<string>();
  const editedComments = new Set<string>();
  /**
   * When an item is reworded by hand twice under one comment, only an install that saw both saves can know that the
   * second replaced the first. So such an item may keep a replaced wording, as a conflict.
   */
  const savedTwice = new Set<string>();
  let count = 0;
  function write(replaced?: string) {
    const wording = `wording ${++count}ž`;
    if (wanted.delete(replaced)) replacedWordings.add(replaced);
    wanted.add(wording);
    log.push(`  ${replaced ?? 'new'} → ${wording}`);
    return wording;
  }

  async function sync(computer: Computer) {
    const before = await computer.folder.read(MARKDOWN);
    await computer.sync();
    expect(ownLines(await computer.folder.read(MARKDOWN))).toEqual(ownLines(before));
  }

  const carried = new Map<string, File[]>();
  /** If both sides have changed the file, one of them is kept as a conflicted copy. */
  function carry(name: string) {
    const files = computers.map(({ folder }) => folder.files.get(name));
    const changed = files.filter((file, side) => file && file !== carried.get(name)?.[side]);
    if (changed.length === 0) return;
    const [winner, loser] = random(2) ? changed : changed.toReversed();
    log.push(`  from ${files.indexOf(winner)}${loser ? ', conflicted' : ''}`);
    const copy = name.replace('.', ` (conflicted copy ${++count}).`);
    for (const { folder } of computers) {
      if (folder.files.get(name) !== winner) folder.save(name, winner);
      if (loser) folder.save(copy, loser);
    }
    carried.set(
      name,
      computers.map(({ folder }) => folder.files.get(name)),
    );
  }

  // Like Notepad, the editor does not notice that the file has changed, and saves over it.
  const editor = { folder: computers[seed % 2].folder, buffer: '' };
  async function edit(change: (text: string, lineEnd: string) => string) {
    if (!editor.buffer || random(3) > 0) editor.buffer = await editor.folder.read(MARKDOWN);
    else log.push('  from its old buffer');
    editor.buffer = change(editor.buffer, editor.buffer.includes('\r') ? '\r\n' : '\n');
    editor.folder.save(MARKDOWN, editor.buffer);
  }
  function note() {
    notes.push(`My note ${++count}  `);
    return notes.at(-1);
  }
  const entryIn = (text: string) => pick(text.match(ENTRY) ?? ['none']);

  async function onItem(computer: Computer, inBin: boolean, act: (text: string) => Promise<void>) {
    const item = pick(
      (await computer.items()).filter(({ deletedAt }) => (deletedAt !== undefined) === inBin),
    );
    log.push(`  ${wordingsIn(item?.text ?? '')} ${item?.id}`);
    if (item) await act(item.text);
  }
  const actions: Record<string, (computer: Computer) => unknown> = {
    collect: (computer) =>
      computer.use().appendItems([{ id: `i${count}`, text: write(), createdAt: Date.now() }]),
    reword: (computer) =>
      onItem(computer, false, (text) => computer.reword(text, text.replace(WORDING, write))),
    bin: (computer) => onItem(computer, false, computer.bin),
    restore: (computer) => onItem(computer, true, computer.restore),
    erase: (computer) =>
      onItem(computer, true, (text) =>
        computer.erase(text).then(() => void wanted.delete(wordingsIn(text)[0])),
      ),
    sync,
    'sync again': sync,
    'sync, and stop part-way': async (computer) => {
      let steps = random(5);
      computer.folder.before = () => steps-- === 0 && Promise.reject(new Error('Stopped'));
      await computer.sync().catch((error) => expect(error.message).toBe('Stopped'));
      computer.folder.before = () => {};
    },
    'carry the document': () => carry(MARKDOWN),
    'carry the backup': () => carry(BACKUP),
    'reword by hand': () =>
      edit((text) => {
        const entry = entryIn(text);
        const [comment, firstId] = /^.*?"id":"([^"~]*).*?-->/.exec(entry) ?? [];
        if (editedComments.has(comment)) savedTwice.add(firstId);
        editedComments.add(comment);
        return text.replace(entry, () => entry.replace(/wording \d+ž(?![^\n]*-->)/, write));
      }),
    'add a block by hand': () =>
      edit((text, end) => `${text}${end}${block(`Item: ${write()}`).replaceAll('\n', end)}${end}`),
    'write a note': () =>
      edit((text, end) => text.replace(entryIn(text), (entry) => `${entry}${end}${note()}`)),
    reorder: () =>
      edit((text, end) => {
        const entry = entryIn(text);
        return text.includes(entry) ? text.replace(entry, '') + end + entry + end : text;
      }),
  };

  for (const computer of computers) await computer.reinstall();
  editor.folder = computers[seed % 2].folder;
  await actions.collect(computers[0]);
  await computers[0].sync();
  if (seed % 3 === 0)
    await computers[0].folder.edit(MARKDOWN, (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`);
  for (const name of [MARKDOWN, BACKUP]) carry(name);
  for (let step = 0; step < STEPS; step++) {
    const [name, side] = [pick(Object.keys(actions)), random(2)];
    log.push(`${name} (${side})`);
    vi.setSystemTime(Date.now() + 1000);
    await actions[name](computers[side]);
  }

  // Left alone, they come to rest.
  const writes = () => computers[0].folder.writes + computers[1].folder.writes;
  for (let [round, before] = [0, -1]; writes() !== before; round++) {
    expect(round).toBeLessThan(8);
    before = writes();
    for (const computer of computers) {
      for (const name of [MARKDOWN, BACKUP]) carry(name);
      await sync(computer);
    }
  }
  const stores = [];
  for (const computer of computers)
    stores.push(
      (await computer.items())
        .map(({ id, text, deletedAt, conflictOf }) => ({ id, text, deletedAt, conflictOf }))
        .sort((a, b) => a.id.localeCompare(b.id)),
    );
  log.push(JSON.stringify(stores[0]));
  expect(stores[1]).toEqual(stores[0]);
  const kept = stores[0].flatMap(({ id, text }) => {
    const [wording] = wordingsIn(text);
    return savedTwice.has(id.split('~')[0]) && replacedWordings.delete(wording) ? [] : wording;
  });
  expect(kept.sort()).toEqual([...wanted].sort());
  const { folder } = computers[0];
  const shown = [...(await folder.read(MARKDOWN)).matchAll(ENTRY)].map((entry) =>
    entry[2].replaceAll('\r', ''),
  );
  expect(shown.sort()).toEqual(stores[0].flatMap(({ text, deletedAt }) => (deletedAt ? [] : text)).sort());
  const allText = (await Promise.all([...folder.files.keys()].map(folder.read))).join();
  expect(notes.filter((text) => !allText.includes(text))).toEqual([]);
  expect([...folder.files.keys()].filter((name) => name.includes('kept'))).toEqual([]);
}

it.each(SEEDS)(
  'two installs end with the same items, each once, and every hand-written line: walk %i',
  async (seed) => {
    vi.useFakeTimers({ toFake: ['Date'], now: 1e12 });
    const log: string[] = [];
    await walk(seed, log).catch((error) => {
      if (process.env.WALK_SEED) console.log(log.join('\n'));
      throw error;
    });
  },
);
