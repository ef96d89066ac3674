import { type BootChoice, createRecord } from '@/lib/protocol/chat-state';
import { withPlainLineEnds } from '@/lib/protocol/lines';
import { planPrefix } from '@/lib/protocol/plan';
import { formatPrefix } from '@/lib/protocol/prefix';
import type { Settings } from '@/lib/shared/storage/settings';
import { setupFrom } from '@/lib/shared/storage/setup';

export interface FirstPrefix {
  /** Empty when the message goes untouched. */
  text: string;
  /** It is a message of its own, with none of the user's words. */
  isHandshake: boolean;
}

/** Exactly what the extension writes in a new chat's first message, apart from the topic. */
export function firstPrefix(settings: Settings, boot: BootChoice): FirstPrefix {
  const planned = planPrefix(createRecord('boot'), '', setupFrom(settings, boot));
  const { protocol, cycle } = planned;
  const isHandshake = settings.bootStyle === 'handshake' && cycle === 1;
  const prefix = isHandshake ? { protocol, cycle, handshake: true } : planned;
  return { text: withPlainLineEnds(formatPrefix(prefix)), isHandshake };
}
