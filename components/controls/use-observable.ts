import { useLayoutEffect, useState } from 'preact/hooks';
import type { Observable } from '@/lib/shared/observable';

export function useObservable<T>(source: Observable<T>): T {
  const [value, setValue] = useState(source.get);
  useLayoutEffect(() => {
    setValue(source.get());
    return source.subscribe(setValue);
  }, [source]);
  return value;
}
