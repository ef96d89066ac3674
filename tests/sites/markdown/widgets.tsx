import type { ReactNode } from 'react';
import { useSite } from '../app/context.ts';
import { CopyButton } from '../parts/turn-parts.tsx';
import { lexReply } from './lex.ts';

/** One box for each name in the source, which is itself nowhere in the page. */
export function Diagram({ source }: { source: string }) {
  const body = source.slice(source.indexOf('\n') + 1);
  const names = [...new Set(body.match(/[\p{L}\d]+/gu))];
  return (
    <div className="x-diagram">
      <svg aria-label={useSite().labels.diagram} width={names.length * 110} height={44}>
        <style nonce="practice">
          {'.x-diagram rect { fill: none; stroke: currentColor } .x-diagram text { fill: currentColor }'}
        </style>
        {names.map((name, index) => (
          <g key={name} transform={`translate(${index * 110 + 1} 4)`}>
            <rect width={96} height={34} rx={6} />
            <text x={48} y={22} textAnchor="middle">
              {name}
            </text>
          </g>
        ))}
      </svg>
    </div>
  );
}

/** A text in a reply that the user can edit, in what looks like a second composer. */
export function WritingBlock({ source, children }: { source: string; children: ReactNode }) {
  return (
    <div className="x-code" data-testid="chatgpt-writing-block">
      <div className="x-code-bar" data-markdown-copy="exclude">
        <span>{useSite().labels.writing}</span>
        <CopyButton text={source} />
      </div>
      <div
        className="ProseMirror x-writing"
        contentEditable
        suppressContentEditableWarning
        role="textbox"
        tabIndex={0}
        translate="no"
      >
        {children}
      </div>
    </div>
  );
}

/** Stands outside the prose, in a part that the site's own search skips. */
function ArtifactCard({ name }: { name: string }) {
  return (
    <div data-find-omitted="" style={{ display: 'contents' }}>
      <div className="x-notice" data-cds="Card" data-file-row-card="">
        <div>
          <button type="button" data-cds="CardLink">
            {name}
          </button>
          <div>Artifact</div>
        </div>
        <button type="button">Share</button>
      </div>
    </div>
  );
}

/** Takes Claude's `artifact`, `banner` and `warning` fences out of a reply, since it draws them around the prose. */
export function splitNotices(text: string): { banner: ReactNode; prose: string; warning: ReactNode } {
  const found: Record<string, string> = {};
  let prose = text;
  for (const token of /^```(artifact|banner|warning)$/m.test(text) ? lexReply(text) : []) {
    if (token.type !== 'code' || !['artifact', 'banner', 'warning'].includes(token.lang ?? '')) continue;
    found[token.lang as string] = token.text;
    prose = prose.replace(token.raw, '');
  }
  return {
    prose,
    banner: (
      <>
        {found.banner && (
          <div className="x-notice" data-cds="Banner">
            {found.banner}
          </div>
        )}
        {found.artifact && <ArtifactCard name={found.artifact} />}
      </>
    ),
    warning: found.warning && (
      <div className="x-notice" data-testid="message-warning" role="status">
        {found.warning}
      </div>
    ),
  };
}
