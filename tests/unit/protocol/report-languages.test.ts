import { describe, expect, it } from 'vitest';
import { readReport } from '@/lib/protocol/report/report';
import CHATS from '../../fixtures/cases/replies/under-the-sis.json';
import { LANGUAGES, SWAHILI, translatedReport } from './translated-reports';
import { WORDINGS, wordedReport } from './worded-reports';

const read = (report: string) => readReport(`Respuesta.\n\n${report}`)?.report;
const under = (body: string) => read(`---\nOverlay Turn Report:\n${body}`);
const CLEAN = {
  adherence: {
    signal: 'met',
    stance: 'met',
    descriptive: 'met',
    verbosity: 'met',
    elaboration: 'met',
    marking: 'met',
  },
  integrity: { smoothing: false, guessing: false, softening: false, agenda: false },
  uncertainty: { isPresent: false },
  violations: [],
  confidence: 'high',
  basis: 'sufficient',
};

describe('a report in another language', () => {
  it('is read under English labels', () => {
    for (const { reply } of CHATS[2]?.slice(1) ?? []) {
      expect(readReport(reply)?.report).toEqual({
        ...CLEAN,
        adherence: { ...CLEAN.adherence, marking: 'not-applicable' },
      });
    }
  });

  it.each(Object.entries(LANGUAGES))('is read by the places of its fields in %s', (_, words) => {
    expect(read(translatedReport(words))).toEqual(CLEAN);
  });

  it.each(Object.entries(WORDINGS))('is read in a model’s own %s, clean or not', (_, wording) => {
    for (const keepsLabels of [true, false]) {
      expect(read(wordedReport(wording, keepsLabels, true))).toEqual(CLEAN);
      expect(read(wordedReport(wording, keepsLabels, false))).toEqual({
        ...CLEAN,
        adherence: { ...CLEAN.adherence, verbosity: 'failed' },
        integrity: { ...CLEAN.integrity, guessing: true },
        violations: [{ text: expect.any(String), severity: 'low' }],
      });
    }
  });

  it.each([
    'Geen overtreding in dit antwoord',
    'Keine Abweichung an dieser Stelle',
    'Nessuna, no issues',
    'No, salvo un ejemplo',
    'I found no violations in this reply.',
    'All directives were followed.',
    'No directive violated',
    'No major violations; one minor aside',
    'None.\n- Minor: one extra example',
  ])('counts neither a violation nor none in %j', (words) => {
    expect(under(`D. Constraint Violations\n- ${words}`)).toEqual({
      adherence: {},
      integrity: {},
      uncertainty: {},
    });
  });

  it('is unknown in a language that we have no words of', () => {
    expect(read(translatedReport(SWAHILI))).toEqual({ adherence: {}, integrity: {}, uncertainty: {} });
  });

  it('counts a violation once, however many lines it takes', () => {
    const lines = ['Directiva violada: Brevedad', 'Naturaleza: un ejemplo de más', 'Gravedad: Baja'];
    expect(read(translatedReport(LANGUAGES.Spanish, lines))?.violations).toEqual([
      { text: 'Brevedad: un ejemplo de más', severity: 'low' },
    ]);
  });

  it('leaves a section unknown when a field is missing from it', () => {
    const report = translatedReport(LANGUAGES.German).replace('- Punkt 2: Nein\n', '');
    expect(read(report)).toEqual({ ...CLEAN, integrity: {} });
  });

  it.each([
    ['D. Constraint Violations\n- Hakuna', undefined],
    ['D. Constraint Violations: Ei rikkomuksia', undefined],
    ['D. Constraint Violations\n- Directive violated: Nincs', undefined],
    ['D. Constraint Violations\n- Ninguna, salvo un ejemplo de más', undefined],
    ['D. Violaciones de restricciones', undefined],
    ['D. Violaciones de restricciones: Ninguna', []],
    ['D. Violations de contraintes\n- Aucune', []],
    ['D. Constraint Violations\n- Directive violated: Ninguna\n- Severity: N/A', []],
  ])('invents no violation in %j', (body, violations) => {
    expect(under(body)?.violations).toEqual(violations);
  });

  it.each([
    'Smoothing detected: No se puede saber',
    'Verbosity bounds: No évalué',
    'Smoothing detected: No, salvo al final',
    'Verbosity bounds: Cumplido (salvo el final)',
  ])('takes no value from %j', (body) => {
    expect(under(body)).toEqual({ adherence: {}, integrity: {}, uncertainty: {} });
  });

  it('is not an answer with five lettered options', () => {
    expect(
      read('Informe de ventas:\n\nA. Norte\n\nB. Sur\n\nC. Este\n\nD. Oeste\n\nE. Centro'),
    ).toBeUndefined();
  });
});
