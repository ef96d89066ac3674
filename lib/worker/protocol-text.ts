import { BUILT_IN_TEXT } from '@/lib/protocol/built-in-text';
import { handle } from '@/lib/shared/messages/channel';
import { getBuiltInProtocol } from '@/lib/shared/messages/protocol-text';

/** Sent by message, because a web-accessible file would let any site detect the extension. */
export function serveProtocolText(): void {
  handle(getBuiltInProtocol, () => BUILT_IN_TEXT);
}
