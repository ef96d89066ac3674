import { applyAction, type ChatAction, withInstructions } from '@/lib/protocol/chat-state';
import type { Context } from '../context';

/** Carries out a pick, a skip or a boot in the chat that the tab shows. Resolves with whether it is stored. */
export function actInChat(
  { chat, preferences }: Pick<Context, 'chat' | 'preferences'>,
  action: ChatAction,
): Promise<boolean> {
  return chat.update((record) => applyAction(withInstructions(record, preferences.get().setup.boot), action));
}
