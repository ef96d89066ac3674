// `npm run check-replies -- FILE`: one line of findings for each JSON line with `prompt` and `reply`.
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { loadModule } from './load-module.ts';
import { fail } from './run.ts';

type CheckModule = typeof import('../lib/protocol/reply-check/check-reply.ts');
type DecodeModule = typeof import('../lib/shared/files/decode-text.ts');

interface Exchange {
  line: number;
  prompt: string;
  reply: string;
}

const USAGE = `Usage: npm run check-replies -- FILE
Each line of FILE is a JSON object with "prompt" and "reply". Give - to read standard input.`;
const READ_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  damaged: 'its UTF-8 or UTF-16 is damaged',
  encoding: 'its encoding is unknown; save it as UTF-8',
};

async function readText(file: string): Promise<string> {
  const { decodeText } = await loadModule<DecodeModule>('lib/shared/files/decode-text.ts');
  // npm runs scripts in the project's folder, and says where it was called from.
  const path = resolve(process.env.INIT_CWD ?? '.', file);
  try {
    return decodeText(await (file === '-' ? buffer(process.stdin) : readFile(path)));
  } catch (error) {
    const { code, reason, message } = error as Error & { code?: string; reason?: string };
    if (reason === 'empty') return '';
    const cause =
      READ_FAULTS[code ?? reason ?? ''] ?? (reason ? `it is not plain text (${reason})` : message);
    return fail(`Cannot read ${file === '-' ? 'standard input' : path}: ${cause}.`);
  }
}

/** The exchange, or what is wrong with the line. */
function readLine(text: string, line: number): Exchange | string {
  let value: unknown;
  try {
    // Files that were joined have a byte order mark where each began, which counts as space.
    value = JSON.parse(text.trim());
  } catch (error) {
    return `not JSON (${(error as Error).message}). Each line must hold one whole object`;
  }
  if (typeof value !== 'object' || !value || Array.isArray(value)) return 'not a JSON object';
  const { prompt, reply } = value as Record<string, unknown>;
  if (typeof prompt === 'string' && typeof reply === 'string') return { line, prompt, reply };
  const [name, field] = typeof prompt === 'string' ? ['reply', reply] : ['prompt', prompt];
  return `"${name}" is ${field === undefined ? 'missing' : 'not a string'}`;
}

const [file, ...extra] = process.argv.slice(2);
if (!file || extra.length > 0 || file.startsWith('--')) fail(USAGE);

// Every line is read first, so that output is never a part that could pass for the whole.
const exchanges = (await readText(file)).split(/\r\n?|\n/).flatMap((text, index) => {
  if (!text.trim()) return [];
  const read = readLine(text, index + 1);
  return typeof read === 'string' ? fail(`${file}, line ${index + 1}: ${read}.`) : [read];
});

// A reader such as `head` may stop early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  error.code === 'EPIPE' ? process.exit() : fail(`Cannot write the findings: ${error.message}`),
);
const { checkReply } = await loadModule<CheckModule>('lib/protocol/reply-check/check-reply.ts');
for (const { line, prompt, reply } of exchanges) {
  const { check, findings } = checkReply({ message: prompt, reply, mode: 'Default', isChecked: true });
  if (check === 'not-english') console.error(`${file}, line ${line}: not checked, as it is not in English.`);
  process.stdout.write(
    `${JSON.stringify({ findings: findings.map(({ kind, quote }) => ({ kind, quote })) })}\n`,
  );
}
