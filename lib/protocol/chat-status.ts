import type { ChatRecord, CycleReply, Pending } from './chat-state';
import { isLeanText } from './lean';
import { type BootPhase, bootPhase, dueCycle, duePending, protocolFor, type Setup } from './plan';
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
  /** Empty in a chat that has had no cycle and is due none. */
  cycles: CycleStatus[];
  /** Its boot had the lean text, or will have. */
  isLean: boolean;
  mode: string;
  overlay: boolean;
  mayBeGated: boolean;
  pending: Pending;
}

export function summarize(record: ChatRecord, setup: Setup): ChatSummary {
  const { cycle: lastCycle, mode, overlay, mayBeGated, leanParts } = record.sent;
  const cycles = ([1, 2, 3] as const).map((cycle): CycleStatus => {
    if (cycle > lastCycle || record.pending.reboot) return { cycle, state: 'pending' };
    const reply = record.replies[cycle];
    if (!reply) return { cycle, state: 'sent' };
    return { cycle, state: reply.acknowledged ? 'acknowledged' : 'missing', reply };
  });
  const isBootNext = dueCycle(record, setup) === 1;
  return {
    phase: bootPhase(record, setup),
    cycles: lastCycle > 0 || isBootNext ? cycles : [],
    isLean: isBootNext ? isLeanText(protocolFor(record, setup)) : lastCycle > 0 && leanParts !== undefined,
    mode,
    overlay,
    mayBeGated,
    pending: duePending(record, setup),
  };
}
