import { t } from '@/lib/shared/i18n';
import type { CopyAction } from '../notices';

/** For a notice about words that are in no composer. */
export const copyMessage = (copies: string): CopyAction => ({ label: t('actionCopyMessage'), copies });
