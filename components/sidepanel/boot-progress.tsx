import type { JSX } from 'preact';
import type { Audit } from '@/lib/protocol/boot-reply';
import type { CycleReply } from '@/lib/protocol/chat-state';
import type { CycleStatus } from '@/lib/protocol/chat-status';
import { type StringKey, t } from '@/lib/shared/i18n';
import type { ChatStatus } from '@/lib/shared/messages/chat';

const CYCLE_NAMES = { 1: 'progressRebase', 2: 'progressValidation', 3: 'progressAudit' } as const;

const STATES = {
  pending: 'progressPending',
  sent: 'progressSent',
  acknowledged: 'progressAcknowledged',
  missing: 'progressMissing',
  partial: 'progressPartial',
  declined: 'progressDeclined',
  'not-run': 'progressNotRun',
} as const;

const AUDIT_FIELDS: [keyof Audit, StringKey][] = [
  ['adherence', 'progressAdherence'],
  ['interpretation', 'progressInterpretation'],
  ['fidelity', 'progressFidelity'],
  ['noiseDelta', 'progressNoiseDelta'],
  ['tensions', 'progressTensions'],
];

function stateOf({ state, reply }: CycleStatus, { phase }: ChatStatus): keyof typeof STATES {
  if (reply?.partial) return 'partial';
  if (reply?.declined) return 'declined';
  return state === 'pending' && ['partial', 'declined', 'skipped'].includes(phase) ? 'not-run' : state;
}

function AuditDetails({ reply: { mandates, audit } }: { reply: CycleReply }): JSX.Element | null {
  const fields = AUDIT_FIELDS.filter(([field]) => audit?.[field]);
  if (mandates.length === 0 && fields.length === 0) return null;
  return (
    <details class="boot-audit">
      <summary>{t('progressAuditDetails')}</summary>
      <dl class="boot-facts">
        {fields.map(([field, label]) => (
          <div key={field}>
            <dt>{t(label)}</dt>
            <dd>{audit?.[field]}</dd>
          </div>
        ))}
        {mandates.length > 0 && (
          <div>
            <dt>{t('progressMandates')}</dt>
            {[...new Set(mandates)].map((mandate) => (
              <dd key={mandate}>{mandate}</dd>
            ))}
          </div>
        )}
      </dl>
    </details>
  );
}

/** All three cycles have been answered, so they can be folded away. */
const isBootOver = ({ phase, cycles }: ChatStatus): boolean =>
  phase === 'booted' && cycles.at(-1)?.state !== 'sent';

/** The three cycles, and what the assistant said in them. */
export function BootProgress({ chat }: { chat: ChatStatus }): JSX.Element | null {
  const { cycles } = chat;
  if (cycles.length === 0) return null;
  const stance = cycles.findLast(({ reply }) => reply?.stance)?.reply?.stance;
  const lastReply = cycles[2]?.reply;
  const progress = (
    <>
      <ol class="boot-cycles" aria-label={t('progressLabel')}>
        {cycles.map((status) => (
          <li key={status.cycle} data-state={stateOf(status, chat)} title={t(`progressCycle${status.cycle}`)}>
            <b>
              {status.cycle} {t(CYCLE_NAMES[status.cycle])}
            </b>{' '}
            {t(STATES[stateOf(status, chat)])}
          </li>
        ))}
      </ol>
      {stance && (
        <dl class="boot-facts">
          <div>
            <dt>{t('progressStance')}</dt>
            <dd>{stance}</dd>
          </div>
        </dl>
      )}
      {lastReply && <AuditDetails reply={lastReply} />}
    </>
  );
  if (!isBootOver(chat)) return progress;
  return (
    <details class="boot-over">
      <summary>{t('checkBootDetails')}</summary>
      {progress}
    </details>
  );
}
