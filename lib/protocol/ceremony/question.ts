import { REPORT_WORD } from '../report/place';
import { UNKNOWN_WORDS } from './asked-for';

const COMMAND = /^[ *]*(?:Mode|Overlay): ?\w+(?: Exit)?[.* ]*$/gim;
const ABOUT_BOOT = /\b(?:ack|acknowledge?ments?|bootloader|cycle [123]|stance)\b/i;
const ABOUT_AUDIT = /\b(?:audit\w*|mandates?|sis)\b/i;
const ABOUT_REPORT =
  /\boverlay\b|\b(?:turn|your|example|sample|last|previous) report\b|\breport(?:['’]s)? (?:format|looks?|template)/i;
const ABOUT_GRADING =
  /\b(?:complian|adheren|violat|confiden|(?:rate|grade|assess|audit) (?:your|this|that))/i;
/** An answer this short may do no more than hand the report over. */
const LONGEST_LEAD = 200;

/** The user's words without the commands among them. */
export const questionIn = (words: string): string => words.replace(COMMAND, '').trim();

/** Whether the boot lines may be the very thing that was asked for. */
export const mayAskForBoot = (question: string, hasAudit: boolean): boolean =>
  ABOUT_BOOT.test(question) || (hasAudit && ABOUT_AUDIT.test(question));

export function mayAskForReport(question: string, answerLength: number): boolean {
  const isHinted = REPORT_WORD.test(question) || ABOUT_GRADING.test(question);
  return (
    question === UNKNOWN_WORDS || ABOUT_REPORT.test(question) || (isHinted && answerLength <= LONGEST_LEAD)
  );
}
