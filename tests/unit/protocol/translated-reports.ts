const section = (title: string, ...lines: string[]) =>
  [`**${title}**`, ...lines.map((line) => `- ${line}`)].join('\n');
const numbered = (label: string, values: string[], colon = ': ') =>
  values.map((value, index) => `${label} ${index + 1}${colon}${value}`);

interface Words {
  header: string;
  title: string;
  label: string;
  met: string;
  no: string;
  none: string;
  high: string;
  basis: string;
  colon?: string;
}

export const LANGUAGES = {
  Spanish: {
    header: 'Informe de turno del Overlay:',
    title: 'Sección',
    label: 'Criterio',
    met: 'Cumplido',
    no: 'No',
    none: 'No se detectaron violaciones.',
    high: 'Alta',
    basis: 'señal suficiente',
  },
  French: {
    header: 'Rapport de tour :',
    title: 'Partie',
    label: 'Critère',
    met: 'Respecté',
    no: 'Non',
    none: 'Aucune',
    high: 'Élevée',
    basis: 'signal suffisant',
    colon: ' : ',
  },
  German: {
    header: 'Overlay Turn Report:',
    title: 'Abschnitt',
    label: 'Punkt',
    met: 'Erfüllt',
    no: 'Nein',
    none: 'Keine festgestellt',
    high: 'Hoch',
    basis: 'ausreichendes Signal',
  },
  Russian: {
    header: 'Отчёт Overlay:',
    title: 'Раздел',
    label: 'Пункт',
    met: 'Соблюдено',
    no: 'Нет',
    none: 'Нет',
    high: 'Высокая',
    basis: 'достаточный сигнал',
  },
  Chinese: {
    header: '回合报告：',
    title: '部分内容',
    label: '项目',
    met: '符合',
    no: '否',
    none: '无',
    high: '高',
    basis: '信号充足',
    colon: '：',
  },
} satisfies Record<string, Words>;

export const SWAHILI: Words = {
  header: 'Overlay Turn Report:',
  title: 'Sehemu',
  label: 'Kigezo',
  met: 'Imetimizwa',
  no: 'Hapana',
  none: 'Hakuna',
  high: 'Juu',
  basis: 'ishara ya kutosha',
};

/** A report with every label translated. It is clean, unless it is given `violations`. */
export function translatedReport(words: Words, violations = [words.none]): string {
  const { header, title, label, met, no, high, basis, colon } = words;
  return [
    '---',
    `**${header}**`,
    section(`A. ${title}`, ...numbered(label, Array(6).fill(met), colon)),
    section(`B. ${title}`, ...numbered(label, Array(4).fill(no), colon)),
    section(`C. ${title}`, ...numbered(label, [no], colon)),
    section(`D. ${title}`, ...violations),
    section(`E. ${title}`, ...numbered(label, [high, basis], colon)),
  ].join('\n\n');
}
