import type { Token, Tokens } from 'marked';
import { Fragment, memo, type ReactNode } from 'react';
import { CodeBlock } from './code-block.tsx';
import { type Dialect, lexReply, lexUserText, type ReplyToken } from './lex.ts';
import { Link } from './link.tsx';
import { Maths } from './maths.tsx';
import { Table } from './table.tsx';
import { Diagram, WritingBlock } from './widgets.tsx';

const ENTITIES: Record<string, string> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  nbsp: '\u00a0',
  '#x20': ' ',
  '#39': "'",
};

function renderAll(tokens: (Token | ReplyToken)[] | undefined, dialect: Dialect): ReactNode {
  return tokens?.map((token, index) => (
    <Fragment key={index}>{render(token as ReplyToken, dialect)}</Fragment>
  ));
}

function renderText(text: string, dialect: Dialect): string {
  const decoded = text.replace(
    /&(#?\w+);/g,
    (entity, name) => (Object.hasOwn(ENTITIES, name) && ENTITIES[name]) || entity,
  );
  return dialect === 'claude' ? decoded.replaceAll("'", '’') : decoded;
}

function renderFence({ lang = '', text }: Tokens.Code, dialect: Dialect): ReactNode {
  const [language = ''] = lang.split(' ');
  if (language === 'mermaid' && dialect !== 'claude') return <Diagram source={text} />;
  if (language !== 'writing') return <CodeBlock dialect={dialect} language={language} code={text} />;
  if (dialect !== 'dil' && dialect !== 'shell') return renderAll(lexReply(text), dialect);
  return <WritingBlock source={text}>{renderAll(lexReply(text), 'shell')}</WritingBlock>;
}

function renderItem({ tokens, task, checked }: Tokens.ListItem, dialect: Dialect): ReactNode {
  const [first, ...rest] = tokens.filter(({ type }) => type !== 'checkbox');
  if (first?.type !== 'text' && first?.type !== 'paragraph') return renderAll(tokens, dialect);
  const words = renderAll(first.tokens, dialect);
  let opening = (
    <>
      {task && <input type="checkbox" checked={checked} disabled />}
      {words}
    </>
  );
  if (task && dialect === 'dil') {
    opening = (
      <div>
        <button type="button" className="x-task" role="checkbox" aria-checked={checked} />
        {/* biome-ignore lint/a11y/noLabelWithoutControl: the real label names no control */}
        <label>{words}</label>
      </div>
    );
  } else if (first.type === 'paragraph' || dialect === 'classic' || dialect === 'guest') {
    opening = <p>{opening}</p>;
  }
  return (
    <>
      {opening}
      {renderAll(rest, dialect)}
    </>
  );
}

function render(token: ReplyToken, dialect: Dialect): ReactNode {
  const dil = dialect === 'dil';
  const children =
    'tokens' in token && token.type !== 'list_item' ? renderAll(token.tokens, dialect) : undefined;
  const element = (tag: string, component?: string, content = children, attributes?: object) => {
    const Tag = tag as 'div';
    return (
      <Tag data-d-component={dil ? component : undefined} {...attributes}>
        {content}
      </Tag>
    );
  };

  switch (token.type) {
    case 'paragraph':
      return element('p', 'text');
    case 'heading':
      return element(`h${token.depth}`, 'title');
    case 'blockquote':
      return element('blockquote', 'quote');
    case 'hr':
      return dil ? <div className="x-rule" data-d-component="divider" /> : <hr />;
    case 'list':
      return element(token.ordered ? 'ol' : 'ul', 'list', renderAll(token.items, dialect), {
        start: token.ordered ? token.start : undefined,
      });
    case 'list_item':
      return element('li', 'list-item', renderItem(token, dialect));
    case 'table':
      return <Table token={token} dialect={dialect} content={(cell) => renderAll(cell.tokens, dialect)} />;
    case 'code':
      return renderFence(token, dialect);
    case 'maths':
      return <Maths tex={token.tex} display={token.display} dialect={dialect} />;
    case 'mathsBlock':
      return element(dil ? 'div' : 'p', 'math-block', <Maths tex={token.tex} display dialect={dialect} />);
    case 'strong':
      return dil ? (
        <span className="x-strong" data-d-default-strong="">
          {children}
        </span>
      ) : (
        element('strong')
      );
    case 'em':
      return dil ? (
        <span className="x-italic" data-d-font-style="italic">
          {children}
        </span>
      ) : (
        element('em')
      );
    case 'del':
      return dil ? (
        <span className="x-strike" data-d-text-decoration="line-through">
          {children}
        </span>
      ) : (
        element('del')
      );
    case 'codespan':
      return dil ? (
        <span className="x-mono" data-markdown-copy="inline-code">
          {token.text}
        </span>
      ) : (
        <code>{token.text}</code>
      );
    case 'script':
      return element(token.tag);
    case 'link':
      return (
        <Link token={token} dialect={dialect}>
          {children}
        </Link>
      );
    case 'br':
      return <br />;
    case 'text':
      return children ?? renderText(token.text, dialect);
    case 'html':
      return /^<br ?\/?>$/.test(token.text) ? <br /> : token.text;
    case 'escape':
    case 'image':
      return token.text;
    default:
      return null;
  }
}

export const Markdown = memo(({ text, dialect }: { text: string; dialect: Dialect }) =>
  renderAll(lexReply(text), dialect),
);

export const UserMarkdown = memo(({ text }: { text: string }) => renderAll(lexUserText(text), 'shell'));
