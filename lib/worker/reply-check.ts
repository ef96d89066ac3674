import { checkReply, countWords } from '@/lib/protocol/reply-check/check-reply';
import { handle } from '@/lib/shared/messages/channel';
import { requestCheck } from '@/lib/shared/messages/reply-check';

/** Replies are checked here so that a chat page neither loads nor compiles the rules. */
export function serveReplyCheck(): void {
  handle(requestCheck, (request) => ({ review: checkReply(request), words: countWords(request.reply) }));
}
