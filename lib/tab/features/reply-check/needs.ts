import type { Needs } from '@/lib/tab/tab';

export type ReplyCheckNeeds = Needs<
  'site' | 'chat' | 'preferences' | 'notices' | 'dock' | 'status' | 'transcript' | 'view'
>;
