import type { Needs } from '@/lib/tab/tab';

export type FoldNeeds = Needs<'site' | 'chat' | 'preferences' | 'notices' | 'view' | 'sends' | 'transcript'>;
