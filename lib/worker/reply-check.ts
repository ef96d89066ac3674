import { findCeremony } from '@/lib/protocol/ceremony/ceremony';
import { checkReply, countWords } from '@/lib/protocol/reply-check/check-reply';
import { handle } from '@/lib/shared/messages/channel';
import { requestCeremony, requestCheck } from '@/lib/shared/messages/reply-check';

/** Replies are parsed and checked here so that a chat page neither loads nor compiles the rules. */
export function serveReplyCheck(): void {
  handle(requestCheck, (request) => ({ review: checkReply(request), words: countWords(request.reply) }));
  handle(requestCeremony, findCeremony);
}
