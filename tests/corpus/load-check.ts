import { loadModule } from '../../scripts/load-module.ts';

type CheckModule = typeof import('../../lib/protocol/reply-check/check-reply.ts');

export const { checkReply } = await loadModule<CheckModule>('lib/protocol/reply-check/check-reply.ts');
