import { type ComponentProps, type MouseEvent, type SyntheticEvent, useRef } from 'react';
import { usePage, useSite } from '../app/context.ts';
import { useStore } from '../app/store.ts';
import { IconButton } from './icon-button.tsx';

/** What every layout's composer needs to draw itself. */
export function useComposer() {
  const { router, labels, switches } = useSite();
  const page = usePage();
  const { composer, conversation } = page;
  const { hydrated, page: livePage } = useStore(router.store);
  const { draft, generation } = useStore(composer.store);
  const { looksBusy, started, error } = useStore(conversation.store);
  return {
    hydrated,
    started,
    generation,
    error: error && labels[error],
    // Shell's hidden previous page keeps a stale Stop.
    showsStop: looksBusy || (page !== livePage && started),
    hasContent: composer.hasContent(draft),
    isOverFreeLength: composer.isOverFreeLength(draft),
    canSend: composer.canSend(draft),
    stop: () => void conversation.stop(),
    onSendClick(event: MouseEvent) {
      event.preventDefault();
      composer.clickSend(event.nativeEvent);
    },
    // A person's click is handled on the button, so a submit event comes from a script.
    onSubmit(event: SyntheticEvent) {
      event.preventDefault();
      if (!switches.ignoreUntrustedClicks) void composer.submit(false);
    },
  };
}

export function StandIn(props: ComponentProps<'textarea'>) {
  const { placeholder } = useSite().labels;
  return <textarea className="x-field x-stand-in" rows={1} placeholder={placeholder} {...props} />;
}

export function FileInput(props: ComponentProps<'input'>) {
  const { composer } = usePage();
  return (
    <input
      type="file"
      multiple
      hidden
      {...props}
      onChange={({ target }) => {
        composer.attach([...(target.files ?? [])].map((file) => file.name));
        target.value = '';
      }}
    />
  );
}

export function AttachButton() {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <FileInput ref={input} />
      <IconButton icon="attach" data-state="closed" onClick={() => input.current?.click()} />
    </>
  );
}

export function DraftFiles() {
  const { site } = useSite();
  const { store } = usePage().composer;
  const { attachments } = useStore(store);
  if (attachments.length === 0) return null;
  return (
    <div className="x-files" data-composer-attachments={site === 'chatgpt' ? '' : undefined}>
      {attachments.map((name, index) => (
        <span key={index} className="x-file">
          {name}
          <IconButton
            icon="remove"
            onClick={() => store.set({ attachments: attachments.toSpliced(index, 1) })}
          />
        </span>
      ))}
    </div>
  );
}

export function ComposerMenu(props: ComponentProps<'div'>) {
  const { composer } = usePage();
  const { menu } = useStore(composer.store);
  if (!menu) return null;
  return (
    <div className="x-menu" {...props}>
      {menu.items.map((item, index) => (
        <button
          key={item}
          type="button"
          role="menuitem"
          data-highlighted={index === menu.active ? '' : undefined}
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => composer.pick(item)}
        >
          {item}
        </button>
      ))}
    </div>
  );
}
