const COLUMN_TITLE =
  /^(?:status|result|value|assessment|finding|verdict|rating|notes?|output|details?|detected\??|adherence)$/i;

/**
 * Returns a function that is fed a text's lines in order, and brings a table's rows to `label: value`, whether
 * it is labelled by row or by column. A row of titles gives nothing, and a line outside a table comes back as it is.
 */
export function createRowReader(
  isLabel: (cell: string) => boolean,
  isTitleRow: (cells: string[]) => boolean = () => false,
): (line: string) => string[] {
  let columns: string[] | undefined;
  let isInTable = false;
  let width = 0;
  return (line) => {
    const isFirstRow = !isInTable;
    isInTable = line.startsWith('|');
    if (!isInTable) return [line];
    if (/^[|: -]*$/.test(line)) return [];
    const cells = line
      .replace(/^\||\|$/g, '')
      .split('|')
      .map((cell) => cell.trim().replace(/:$/, ''));
    const last = cells.at(-1) ?? '';
    if (!isFirstRow && cells.length > width) return [line];
    if (isFirstRow) {
      width = cells.length;
      columns = cells.length > 1 && isLabel(last) ? cells : undefined;
      if (columns || (cells.length > 1 && (COLUMN_TITLE.test(last) || isTitleRow(cells)))) return [];
    }
    return (
      columns?.map((label, index) => `${label}: ${cells[index] ?? ''}`) ?? [cells.filter(Boolean).join(': ')]
    );
  };
}
