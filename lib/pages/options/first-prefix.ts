import { createRecord } from '@/lib/protocol/chat-state';
import { withPlainLineEnds } from '@/lib/protocol/lines';
import { planPrefix } from '@/lib/protocol/plan';
import { formatPrefix } from '@/lib/protocol/prefix';
import type { Settings } from '@/lib/shared/storage/settings';
import { setupFrom } from '@/lib/shared/storage/setup';

/** Exactly what the extension writes in a new chat's first message. */
export function firstPrefix(settings: Settings): string {
  const setup = setupFrom(settings);
  const prefix =
    settings.bootStyle === 'handshake'
      ? formatPrefix({ protocol: setup.protocol, cycle: 1, handshake: true })
      : formatPrefix(planPrefix(createRecord('boot'), '', setup));
  return withPlainLineEnds(prefix);
}
