import type { Needs } from '@/lib/tab/tab';

export type HandshakeNeeds = Needs<
  | 'site'
  | 'chat'
  | 'preferences'
  | 'notices'
  | 'view'
  | 'findComposer'
  | 'queue'
  | 'takeover'
  | 'transcript'
  | 'sends'
>;
