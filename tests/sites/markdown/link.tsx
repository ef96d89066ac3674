import type { Tokens } from 'marked';
import type { ReactNode } from 'react';
import type { Dialect } from './lex.ts';

interface Props {
  token: Tokens.Link;
  dialect: Dialect;
  children: ReactNode;
}

const FAVICON = 'data:image/svg+xml,%3Csvg xmlns="http://www.w3.org/2000/svg"/%3E';

const addressOf = ({ href }: Tokens.Link) => (/^(https?|mailto):/.test(href) ? href : undefined);
const payloadFor = (title: string, url?: string) => JSON.stringify([{ attribution: title, title, url }]);

function Citation({ token, dialect }: Props) {
  const [, name = '', counter] = /^(.*?)(?: (\+\d+))?$/s.exec(token.text) ?? [];
  const href = addressOf(token);
  const label = (
    <>
      <span>{name}</span>
      {counter && (
        <span aria-hidden={dialect === 'dil' && token.title === 'cite' ? true : undefined}>{counter}</span>
      )}
    </>
  );
  if (dialect === 'claude') {
    return (
      <span>
        <a className="group/tag x-citation" href={href}>
          {label}
        </a>
      </span>
    );
  }
  if (dialect === 'guest') {
    return (
      <span data-assistant-grouped-webpages="">
        <button type="button" className="x-citation" data-assistant-sources-payload={payloadFor(name, href)}>
          {label}
        </button>
      </span>
    );
  }
  if (dialect === 'classic') {
    return (
      <span data-state="closed">
        <span data-testid="webpage-citation-pill">
          <a className="x-citation" href={href}>
            {label}
          </a>
        </span>
      </span>
    );
  }
  if (dialect === 'dil' && token.title === 'cite-popover') {
    return (
      <span data-d-component="popover-trigger" role="button" tabIndex={0}>
        <div className="x-citation" data-d-component="badge">
          {label}
        </div>
      </span>
    );
  }
  return (
    <a className="x-citation" data-testid="chatgpt-citation" href={href}>
      <img alt="" src={FAVICON} width={12} height={12} />
      {label}
    </a>
  );
}

/** A link's title says what kind it is: see the README. */
export function Link(props: Props) {
  const { token, dialect, children } = props;
  const href = addressOf(token);
  if (token.title === 'cite' || token.title === 'cite-popover') return <Citation {...props} />;
  if (dialect === 'guest' && token.title === 'reference') {
    return (
      <button
        type="button"
        className="x-link"
        data-assistant-url-reference=""
        data-assistant-sources-payload={payloadFor(token.text, href)}
      >
        {children}
      </button>
    );
  }
  return (
    <a className="x-link" href={href}>
      {children}
    </a>
  );
}
