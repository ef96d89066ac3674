import type { Tokens } from 'marked';
import { createElement, type ReactNode } from 'react';
import { CopyButton } from '../parts/turn-parts.tsx';
import type { Dialect } from './lex.ts';

interface Props {
  token: Tokens.Table;
  dialect: Dialect;
  content(cell: Tokens.TableCell): ReactNode;
}

const alignment = ({ align }: Tokens.TableCell) => (align ? { textAlign: align } : undefined);

export function Table({ token: { header, rows, raw }, dialect, content }: Props) {
  const withCopy = (table: ReactNode) => (
    <div>
      {table}
      <div className="x-code-bar">
        <CopyButton text={raw} icon="copyTable" />
      </div>
    </div>
  );
  // The October markup has no `thead` or `th`: the first row is only drawn heavier.
  if (dialect === 'dil') {
    return withCopy(
      <table>
        <tbody>
          {[header, ...rows].map((cells, row) => (
            <tr key={row} data-d-component="table-row">
              {cells.map((cell, column) => (
                <td key={column} data-d-component="table-cell" style={alignment(cell)}>
                  <p
                    data-d-component="text"
                    data-d-weight={row === 0 ? 'medium' : undefined}
                    className={row === 0 ? 'x-strong' : undefined}
                  >
                    {content(cell)}
                  </p>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>,
    );
  }
  const row = (tag: string, cells: Tokens.TableCell[], key = 0) => (
    <tr key={key}>
      {cells.map((cell, key) => createElement(tag, { key, style: alignment(cell) }, content(cell)))}
    </tr>
  );
  const table = (
    <table>
      <thead>{row('th', header)}</thead>
      <tbody>{rows.map((cells, index) => row('td', cells, index))}</tbody>
    </table>
  );
  if (dialect !== 'guest') return withCopy(table);
  return (
    <div data-assistant-markdown-table="">
      <div data-assistant-markdown-table-scroller="">{table}</div>
      <span data-message-content-controls="">
        <CopyButton text={raw} icon="copyTable" />
      </span>
    </div>
  );
}
