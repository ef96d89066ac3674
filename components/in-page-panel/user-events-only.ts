import { options } from 'preact';

/**
 * Makes the panel's handlers ignore events that are scripted or come from outside `root`. The dock checks its
 * own events, but the site's script could move a control out of the dock and press it there.
 */
export function heedUserEventsOnly(root: ShadowRoot): void {
  options.vnode = ({ type, props }) => {
    if (typeof type !== 'string') return;
    for (const [name, handler] of Object.entries(props)) {
      if (!/^on[A-Z]/.test(name) || typeof handler !== 'function') continue;
      const guarded = (event: Event): unknown =>
        event.isTrusted && root.contains(event.currentTarget as Node) && handler(event);
      Object.assign(props, { [name]: guarded });
    }
  };
}
