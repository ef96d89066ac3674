/** The keys of the items that changed, or `all` after an import. */
export type Changed = number[] | 'all';

const CHANNEL = 'collected';

export function announceChange(changed: Changed): void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.postMessage(changed);
  channel.close();
}

/** Hears of changes made in any window. Returns the way to stop. */
export function watchChanges(listener: (changed: Changed) => void): () => void {
  const channel = new BroadcastChannel(CHANNEL);
  channel.onmessage = ({ data }: MessageEvent<Changed>) => listener(data);
  return () => channel.close();
}
