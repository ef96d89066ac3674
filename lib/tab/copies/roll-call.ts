import type { Lifetime } from '../lifetime';

const [CALL, ANSWER, NEWS] = ['sis-companion:call', 'sis-companion:answer', 'sis-companion:news'];

export interface RollCall {
  /** The ranks of the other copies that are alive in this page now. */
  ask(): string[];
  /** Tells them to ask again. */
  announce(): void;
}

/** Copies have different ids, so the page is all that they share. Later versions must keep these events. */
export function joinRollCall(
  { signal, isAlive }: Lifetime,
  rank: () => string,
  onNews: () => void,
): RollCall {
  const sent = new WeakSet<Event>();
  function tell(type: string, detail?: string): void {
    const event = new CustomEvent(type, { detail });
    sent.add(event);
    window.dispatchEvent(event);
  }
  const hear = (type: string, listener: (event: CustomEvent) => void): void =>
    window.addEventListener(
      type,
      (event) => sent.has(event) || (isAlive() && listener(event as CustomEvent)),
      { signal },
    );

  let answers: string[] | undefined;
  hear(CALL, () => tell(ANSWER, rank()));
  hear(ANSWER, ({ detail }) => typeof detail === 'string' && answers?.push(detail));
  hear(NEWS, onNews);
  return {
    ask() {
      const heard: string[] = [];
      answers = heard;
      tell(CALL);
      answers = undefined;
      return heard;
    },
    announce: () => tell(NEWS),
  };
}
