import { t } from '../i18n';
import type { DecodeError, DecodeReason } from './decode-text';

const MESSAGES = {
  empty: 'fileEmpty',
  binary: 'fileBinary',
  damaged: 'fileDamaged',
  encoding: 'fileEncoding',
  pdf: 'filePdf',
  zip: 'fileZip',
  office: 'fileOffice',
  rtf: 'fileRtf',
  image: 'fileImage',
  archive: 'fileArchive',
  html: 'fileHtml',
  xml: 'fileXml',
} as const satisfies Record<DecodeReason, string>;

export function decodeErrorText({ reason }: DecodeError, fileName: string): string {
  return t(MESSAGES[reason], fileName);
}
