import { useEffect, useState } from 'preact/hooks';
import { browser } from 'wxt/browser';

/** If session storage fails or is full, the text is still kept while the panel is open. */
const ignore = (): void => {};

/**
 * State that outlives the panel until the browser closes, in memory only, so that closing the panel
 * loses nothing typed. Setting undefined forgets it.
 */
export function useUnsaved<Value>(name: string): [value: Value | undefined, set: (value?: Value) => void] {
  const key = `collected-unsaved:${name}`;
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    browser.storage.session
      .get(key)
      .then((stored) => setValue((typed) => typed ?? (stored[key] as Value)), ignore);
  }, [key]);

  function set(next?: Value): void {
    setValue(next);
    const { session } = browser.storage;
    (next === undefined ? session.remove(key) : session.set({ [key]: next })).catch(ignore);
  }
  return [value, set];
}
