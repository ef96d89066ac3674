import type { Needs } from '@/lib/tab/tab';

export type CollectNeeds = Needs<
  'site' | 'chat' | 'preferences' | 'notices' | 'view' | 'findComposer' | 'queue' | 'dock' | 'sends'
>;
