import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { t } from '@/lib/shared/i18n';
import { type RunMessage, stays } from '../controls/use-run';
import { useFocus } from './use-focus';

const SHOWN_MS = 5000;

/** If Enter is held down, its repeats must not press the button of the toast that it opened. */
const ignoreHeldKey = (event: KeyboardEvent): void => void (event.repeat && event.preventDefault());

function Action({ label, run }: NonNullable<RunMessage['action']>): JSX.Element {
  return (
    <button type="button" ref={useFocus<HTMLButtonElement>()} onClick={run} onKeyDown={ignoreHeldKey}>
      {label}
    </button>
  );
}

export function Toast({ message, onClose }: { message?: RunMessage; onClose(): void }): JSX.Element {
  // A plain effect would leave the last message's timer running until the next frame.
  useLayoutEffect(() => {
    const timer = message && !stays(message) ? setTimeout(() => onClose(), SHOWN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [message, onClose]);

  return (
    <div class="collected-toast" role="status">
      {message && (
        <div class={message.isError ? 'error' : undefined}>
          <span>{message.text}</span>
          {message.action && <Action key={message} {...message.action} />}
          <button type="button" class="quiet" aria-label={t('actionDismiss')} onClick={() => onClose()}>
            ✕
          </button>
        </div>
      )}
    </div>
  );
}
