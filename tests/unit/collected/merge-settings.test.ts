import './fake-browser';
import { expect, it, vi } from 'vitest';
import { adoptSettings, mergeSettings, readBackupSettings } from '@/lib/shared/collected/merge-settings';
import { parseSettings } from '@/lib/shared/storage/settings';

// The schema gains a record and a list that the merge has never heard of.
vi.mock('@/lib/shared/storage/settings', async (original) => {
  const [v, real] = [await import('valibot'), await original()];
  const more = v.object({
    perSite: v.fallback(v.record(v.string(), v.picklist(['a', 'b'])), {}),
    words: v.fallback(v.array(v.string()), []),
  });
  return { parseSettings: (raw) => ({ ...real.parseSettings(raw), ...v.parse(more, raw) }) };
});

it('restores and offers a setting of any type, in whatever order its keys are stored', () => {
  const theirs = readBackupSettings({ perSite: { x: 'a', y: 'b' }, words: ['one'] });
  expect(mergeSettings(parseSettings({}), theirs)).toEqual({
    additions: theirs,
    replacements: {},
    conflicts: [],
  });
  const own = parseSettings({ perSite: { y: 'b', x: 'a' }, words: ['two'] });
  const names = ['other choices in Options'];
  expect(mergeSettings(own, theirs)).toEqual({
    additions: {},
    replacements: { words: ['one'] },
    conflicts: names,
  });
  expect(adoptSettings(own, { perSite: {} })).toEqual({ change: { perSite: {} }, names });
  expect(() => readBackupSettings({ perSite: { x: 'c' } })).toThrow('"perSite" is damaged');
});
