import type { Needs } from '@/lib/tab/tab';

export type RedesignNeeds = Needs<
  | 'site'
  | 'chat'
  | 'preferences'
  | 'notices'
  | 'view'
  | 'findComposer'
  | 'look'
  | 'setFallback'
  | 'queue'
  | 'sends'
>;
