import type { Needs } from '@/lib/tab/tab';

export type DiagnosticsNeeds = Needs<
  | 'site'
  | 'chat'
  | 'preferences'
  | 'notices'
  | 'findComposer'
  | 'queue'
  | 'takeover'
  | 'dock'
  | 'view'
  | 'transcript'
  | 'sends'
>;
