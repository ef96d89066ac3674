import { useRef } from 'preact/hooks';
import { reasonOf } from '@/lib/shared/reason';

export interface RunMessage {
  text: string;
  isError?: boolean;
  action?: { label: string; run(): void };
}

/** Runs what a control does, then shows what it returns or why it failed. */
export type Run = (work: () => Promise<RunMessage | undefined>) => void;

/** An error, or a message with an action, stays until it is closed or replaced. */
export const stays = ({ isError, action }: RunMessage): boolean => Boolean(isError || action);

/**
 * Actions can end out of order, and a late success must not wipe a newer error or Undo.
 * So a success shows only if no other action has started, and no error or Undo has appeared, since it began.
 */
export function useRun(show: (message?: RunMessage) => void): Run {
  const latestTurn = useRef(0);
  return (work) => {
    latestTurn.current += 1;
    const turn = latestTurn.current;
    function finish(message?: RunMessage): void {
      if (message && stays(message)) latestTurn.current += 1;
      else if (turn !== latestTurn.current) return;
      show(message);
    }
    work().then(finish, (error) => finish({ text: reasonOf(error), isError: true }));
  };
}
