import type { ChatRecord, CycleReply, Pending } from './chat-state';
import { type BootPhase, bootPhase, duePending, type Setup } from './plan';
import type { Cycle } from './prefix';

export interface CycleStatus {
  cycle: Cycle;
  /** `missing`: the reply ended without an ACK. */
  state: 'pending' | 'sent' | 'acknowledged' | 'missing';
  reply?: CycleReply;
}

/** A chat's state as every surface shows it. */
export interface ChatSummary {
  phase: BootPhase;
  cycles: CycleStatus[];
  mode: string;
  overlay: boolean;
  mayBeGated: boolean;
  pending: Pending;
}

export function summarize(record: ChatRecord, setup: Setup): ChatSummary {
  const { cycle: lastCycle, mode, overlay, mayBeGated } = record.sent;
  const cycles = ([1, 2, 3] as const).map((cycle): CycleStatus => {
    if (cycle > lastCycle || record.pending.reboot) return { cycle, state: 'pending' };
    const reply = record.replies[cycle];
    if (!reply) return { cycle, state: 'sent' };
    return { cycle, state: reply.acknowledged ? 'acknowledged' : 'missing', reply };
  });
  return { phase: bootPhase(record), cycles, mode, overlay, mayBeGated, pending: duePending(record, setup) };
}
