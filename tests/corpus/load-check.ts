import { join } from 'node:path';
import { runnerImport } from 'vite';
import { ROOT } from '../../scripts/paths.ts';

type CheckModule = typeof import('../../lib/protocol/reply-check/check-reply.ts');

// Node alone cannot resolve the extension's imports, which name no file extension.
const { module } = await runnerImport<CheckModule>(join(ROOT, 'lib/protocol/reply-check/check-reply.ts'));

export const { checkReply } = module;
