import type { Needs } from '@/lib/tab/tab';

export type PanelNeeds = Needs<
  'site' | 'chat' | 'preferences' | 'notices' | 'findComposer' | 'takeover' | 'dock' | 'chip' | 'status'
>;
