import type { Needs } from '@/lib/tab/tab';

export type EditNeeds = Needs<
  | 'site'
  | 'chat'
  | 'preferences'
  | 'notices'
  | 'view'
  | 'findComposer'
  | 'findFocusedComposer'
  | 'queue'
  | 'input'
  | 'sends'
  | 'transcript'
>;
