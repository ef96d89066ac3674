/** `wait`: not every rank is known yet. The last two are reasons to step back. */
export type Role = 'act' | 'wait' | 'newer-copy' | 'first-release';

/** Sorts as text: by version, then by the time of installing, then by a random `lot`. */
export function rankOf(version: string, installedAt: number, lot: number): string {
  const [major = 0, minor = 0, patch = 0, build = 0] = version.split('.');
  return [major, minor, patch, build, installedAt, lot].map((part) => `${part}`.padStart(16, '0')).join();
}

/** An empty rank is one that is still being read. Version 0.1 knows of no other copy, so it cannot give way. */
export function roleOf(own: string, others: string[], hasFirstRelease: boolean): Role {
  if (hasFirstRelease) return 'first-release';
  if (others.length === 0) return 'act';
  if (!own) return 'wait';
  if (others.some((other) => other > own)) return 'newer-copy';
  return others.includes('') ? 'wait' : 'act';
}
