import type { ComponentProps } from 'react';
import { useSite } from '../app/context.ts';
import { Icon, type IconName } from './icon.tsx';

export function IconButton({
  icon,
  path,
  className = '',
  ...rest
}: ComponentProps<'button'> & { icon: IconName; path?: string }) {
  const { labels, site } = useSite();
  return (
    <button type="button" aria-label={labels[icon]} className={`x-button ${className}`} {...rest}>
      <Icon name={icon} path={path} />
      {/* Claude's icons are private-use characters, which end up in a row's text. */}
      {site === 'claude' && (
        <span className="x-glyph" aria-hidden="true">
          {'\ue056'}
        </span>
      )}
    </button>
  );
}
