import './collected/fake-browser';
import { expect, it } from 'vitest';
import { applyAction, createRecord } from '@/lib/protocol/chat-state';
import { withProjectStart } from '@/lib/protocol/project-start';
import { backupLayout } from '@/lib/shared/collected/backup-file';
import { mergeSettings, readBackupSettings } from '@/lib/shared/collected/merge-settings';
import { parseSettings } from '@/lib/shared/storage/settings';
import { CHATGPT } from '@/lib/sites/chatgpt';
import { CLAUDE } from '@/lib/sites/claude';
import { projectAt } from '@/lib/sites/projects';

const CODE = { mode: 'Code', overlay: false, skip: false };
const SKIP = { mode: 'Default', overlay: false, skip: true };
const project = (id: string, change = {}) => ({ site: 'chatgpt', id, name: 'Work', ...CODE, ...change });

it.each([
  [CHATGPT, '/g/g-p-67ab-tax-year/project', 'ChatGPT', { id: '67ab', name: 'tax year' }],
  [CHATGPT, '/g/g-p-67AB/project', 'ChatGPT - Steuern', { id: '67ab', name: 'Steuern' }],
  [CHATGPT, '/g/g-p-67ab/c/1', 'A chat', { id: '67ab', name: '' }],
  [CHATGPT, '/g/g-67ab-a-gpt', '', undefined],
  [CHATGPT, '/c/1', '', undefined],
  [CLAUDE, '/project/01-ab', 'Claude Monet - Claude', { id: '01-ab', name: 'Claude Monet' }],
  [CLAUDE, '/chat/01-ab', '', undefined],
])('tells the project from the address: %# ', (site, path, title, expected) => {
  expect(projectAt(site, path, title)).toEqual(expected);
});

it("lets the user's own choice for an empty chat win over the project's", () => {
  const picked = applyAction(createRecord('boot'), { type: 'pick-mode', mode: 'Focus' });
  for (const start of [CODE, SKIP])
    expect(withProjectStart(picked, start)).toMatchObject({ intent: 'boot', pending: { mode: 'Focus' } });
  expect(withProjectStart(createRecord('skip'), CODE).intent).toBe('skip');
  const booted = applyAction(withProjectStart(createRecord('boot'), SKIP), { type: 'boot' });
  expect(withProjectStart(booted, { ...SKIP }).intent).toBe('boot');
});

it('merges the projects of a backup by site and id, whatever their names', () => {
  const own = parseSettings({ projects: [project('a'), project('b', { name: '' })] });
  const theirs = [
    project('a', { name: 'Renamed' }),
    project('b', SKIP),
    project('c'),
    project('a', { site: 'claude' }),
  ];
  const { head } = backupLayout(parseSettings({ projects: theirs }), new Date());
  const merge = mergeSettings(own, readBackupSettings(JSON.parse(`${head}]}`).settings));
  expect(merge).toEqual({
    additions: { projects: [...own.projects, ...theirs.slice(2)] },
    replacements: { projects: theirs },
    conflicts: ['the defaults of “Project b”'],
  });
});

it('keeps the choices of boot through a backup, and asks before it replaces one', () => {
  const theirs = {
    siteBoot: { claude: 'rules', chatgpt: 'lean' },
    projects: [project('a', { boot: 'full' })],
  };
  const { head } = backupLayout(parseSettings(theirs), new Date());
  const backup = readBackupSettings(JSON.parse(`${head}]}`).settings);
  expect(mergeSettings(parseSettings({}), backup).additions).toEqual(theirs);
  expect(mergeSettings(parseSettings(theirs), backup).conflicts).toEqual([]);
  const own = parseSettings({ siteBoot: { claude: 'full' }, projects: [project('a')] });
  expect(mergeSettings(own, backup)).toMatchObject({ additions: {}, replacements: theirs });
  expect(() => readBackupSettings({ siteBoot: { claude: 'none' } })).toThrow('"siteBoot" is damaged');
});

it('refuses a backup with a damaged project, rather than drop it', () => {
  expect(() => readBackupSettings({ projects: [{ id: 'a' }] })).toThrow('"projects" is damaged');
});

it("keeps a template's mark through a backup, and gives none to one from version 0.1", () => {
  const ownTemplates = [
    { name: 'Old', text: '{{a}}' },
    { name: 'New', text: '{{a}}', hasFields: true },
  ];
  expect(mergeSettings(parseSettings({}), readBackupSettings({ ownTemplates })).additions).toEqual({
    ownTemplates,
  });
});
