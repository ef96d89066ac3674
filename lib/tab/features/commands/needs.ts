import type { Needs } from '@/lib/tab/tab';

export type CommandsNeeds = Needs<
  | 'site'
  | 'chat'
  | 'preferences'
  | 'notices'
  | 'view'
  | 'findComposer'
  | 'findFocusedComposer'
  | 'queue'
  | 'input'
  | 'takeover'
  | 'dock'
  | 'status'
  | 'sends'
>;
