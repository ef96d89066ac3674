import { type ComponentProps, Fragment, useState } from 'react';
import { useSite } from '../app/context.ts';
import { CopyButton } from '../parts/turn-parts.tsx';
import type { Dialect } from './lex.ts';

const DRAWN_LINES = 36;
const LINE_HEIGHT = 21;
const PLAIN = /^(|text|txt|plaintext)$/;

/** Only the lines in view are in the page, and a gap stands for the rest. */
function VirtualLines({ lines, ...content }: ComponentProps<'div'> & { lines: string[] }) {
  const [scrolledPast, setScrolledPast] = useState(0);
  const first = Math.max(0, Math.min(scrolledPast, lines.length - DRAWN_LINES));
  const gap = (count: number) =>
    count > 0 && <div className="cm-gap" style={{ height: count * LINE_HEIGHT }} />;
  return (
    <div
      className="cm-scroller x-code-scroller"
      onScroll={({ currentTarget }) => setScrolledPast(Math.floor(currentTarget.scrollTop / LINE_HEIGHT))}
    >
      <div className="cm-content x-source" {...content}>
        {gap(first)}
        {lines.slice(first, first + DRAWN_LINES).map((line, index) => (
          <div key={first + index} className="cm-line">
            {line || <br />}
          </div>
        ))}
        {gap(lines.length - first - DRAWN_LINES)}
      </div>
    </div>
  );
}

export function CodeBlock({ dialect, language, code }: { dialect: Dialect; language: string; code: string }) {
  const { labels, switches } = useSite();
  const editable = switches.editableCodeBlocks && {
    contentEditable: true,
    suppressContentEditableWarning: true,
    role: 'textbox',
  };
  const lines = code.split('\n');
  const plain = PLAIN.test(language);
  const chatgptLabel = plain ? labels.plainText : language.charAt(0).toUpperCase() + language.slice(1);
  const languageClass = language ? `language-${language}` : undefined;
  const toolbar = (
    <div
      className="x-code-bar"
      data-markdown-copy={dialect === 'shell' || dialect === 'dil' ? 'exclude' : undefined}
    >
      <span>{dialect === 'claude' ? language : chatgptLabel}</span>
      <button
        type="button"
        data-testid={dialect === 'claude' ? 'code-block-copy' : undefined}
        onClick={() => navigator.clipboard.writeText(code)}
      >
        {labels.copy}
      </button>
    </div>
  );

  switch (dialect) {
    case 'classic':
      return (
        <pre className="x-code">
          {toolbar}
          <div className="cm-editor">
            <div className="cm-content x-source" {...editable}>
              {lines.map((line, index) => (
                <Fragment key={index}>
                  {index > 0 && <br />}
                  <span>{line}</span>
                </Fragment>
              ))}
            </div>
          </div>
        </pre>
      );
    case 'shell':
      return (
        <div className="x-code" data-markdown-copy="code-block">
          {toolbar}
          <div className="x-source" {...editable}>
            <code>{code}</code>
          </div>
        </div>
      );
    case 'dil':
      return plain && lines.length <= DRAWN_LINES ? (
        <div className="x-code" data-client-defined-widget="code_block" data-code-block="">
          {toolbar}
          <div className="x-source" data-code-block-source="" {...editable}>
            {code}
          </div>
        </div>
      ) : (
        <div className="x-code" data-client-defined-widget="code_block">
          <div data-chatgpt-copy-code={plain ? undefined : `\n${code}`}>
            {toolbar}
            <VirtualLines lines={lines} data-language={plain ? undefined : language} {...editable} />
          </div>
        </div>
      );
    case 'guest':
      return (
        <pre className="x-code x-source" {...editable}>
          <code className={languageClass}>{`${code}\n`}</code>
          <span data-message-content-controls="">
            <CopyButton text={code} />
          </span>
        </pre>
      );
    case 'claude':
      return (
        <div className="x-code">
          {toolbar}
          <pre className="x-source">
            <code className={languageClass}>{code}</code>
          </pre>
        </div>
      );
  }
}
