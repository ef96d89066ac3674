import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { ROOT } from '../../scripts/paths';

const folder = mkdtempSync(join(tmpdir(), 'check-replies-'));
afterAll(() => rmSync(folder, { recursive: true }));

function checkReplies(content: string | Buffer, name = 'replies.jsonl') {
  writeFileSync(join(folder, 'replies.jsonl'), content);
  return spawnSync(process.execPath, [join(ROOT, 'scripts/check-replies.ts'), name], {
    cwd: ROOT,
    env: { ...process.env, INIT_CWD: folder },
    encoding: 'utf8',
  });
}

const line = (reply: string) => JSON.stringify({ id: 1, prompt: 'Is a B-tree sorted?', reply });

describe('npm run check-replies', () => {
  it.each(['utf8', 'utf16le'] as const)('prints one line for each reply in a Windows %s file', (encoding) => {
    const lines = [line('Great question! It is.'), '', line('It is.'), line('Да, он отсортирован.'), ''];
    const { status, stdout, stderr } = checkReplies(Buffer.from(`\ufeff${lines.join('\r\n')}`, encoding));
    expect(stdout).toBe(
      '{"findings":[{"kind":"flattery","quote":"Great question!"}]}\n{"findings":[]}\n{"findings":[]}\n',
    );
    expect(stderr).toContain('line 4: not checked');
    expect(status).toBe(0);
  });

  it.each([
    ['{"prompt": "a",', 'line 2: not JSON'],
    ['{"prompt": "a"}', 'line 2: "reply" is missing'],
    ['{"prompt": 1, "reply": "a"}', 'line 2: "prompt" is not a string'],
  ])('names the line and the cause for %s, and prints no findings', (bad, message) => {
    expect(checkReplies(`${line('It is.')}\n${bad}\n`)).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  it('says where it looked for a file that is absent', () => {
    const { status, stderr } = checkReplies('', 'other.jsonl');
    expect(stderr).toContain(`${join(folder, 'other.jsonl')}: there is no such file`);
    expect(status).toBe(1);
  });
});
