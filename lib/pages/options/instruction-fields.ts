import type { StringKey } from '@/lib/shared/i18n';
import type { SiteId } from '@/lib/sites/types';

/** A field in a site's own settings that the SIS can be pasted into. */
export interface InstructionField {
  label: StringKey;
  /** Says where the field is. */
  where: StringKey;
  /** In characters. These come from public reports, and the smaller figure is taken where they disagree. */
  limit: number;
}

/** Each site's last field is a project's. */
export const INSTRUCTION_FIELDS: Record<SiteId, InstructionField[]> = {
  chatgpt: [
    { label: 'pasteFreePlan', where: 'pasteWhereChatgpt', limit: 1500 },
    { label: 'pastePaidPlan', where: 'pasteWhereChatgpt', limit: 5000 },
    { label: 'pasteProject', where: 'pasteWhereProject', limit: 8000 },
  ],
  claude: [
    { label: 'pasteAnyPlan', where: 'pasteWhereClaude', limit: 32_768 },
    { label: 'pasteProject', where: 'pasteWhereProject', limit: 8000 },
  ],
};
