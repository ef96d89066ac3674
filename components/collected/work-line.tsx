import type { JSX } from 'preact';
import './disk-copy.css';
import type { DiskWork } from './use-disk-copy';

export function WorkLine({ work: { message } }: { work: DiskWork }): JSX.Element {
  return (
    <p aria-live="polite" class={message?.isError ? 'disk-work error' : 'disk-work'}>
      {message?.text}
    </p>
  );
}
