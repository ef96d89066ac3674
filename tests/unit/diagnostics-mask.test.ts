import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { formatReport } from '../../lib/pages/diagnostics/report.ts';
import { maskName, maskValue } from '../../lib/worker/diagnostics/mask.ts';

vi.mock('wxt/browser', () => ({ browser: { runtime: { getManifest: () => ({ version: '1.2.3' }) } } }));

it.each([
  ['chat-input-send', 'chat-input-send'],
  ['ChatComposerEditor', 'ChatComposerEditor'],
  ['conversation-turn-12', 'conversation-turn-*'],
  ['fallback-turn-0:2:assistant', '*-turn-*:assistant'],
  ['11111111-abcd-4111-8111-deadbeefcafe', '*'],
  ['tax-return.pdf', '*'],
  ['user@chat.example', '*'],
  ['send a message', '*'],
  ['山田-message', '*-message'],
])('a report shows the value %s as %s', (value, shown) => {
  expect(maskValue(value)).toBe(shown);
});

it('a report keeps the names of tags and attributes, without any id in them', () => {
  expect(['h3', 'data-composer-markdown', 'data-v-7ba5bd90'].map(maskName)).toEqual([
    'h3',
    'data-composer-markdown',
    'data-v-*',
  ]);
});

it('no value gets a digit or anything outside plain letters into a report', async () => {
  const piece = fc.oneof(
    fc.constantFrom('chat', 'Send', '-', '_', ':'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  await fc.assert(
    fc.property(fc.array(piece), (pieces) => /^[a-zA-Z*_:-]*$/.test(maskValue(pieces.join('')))),
    { seed: 1, numRuns: 2000 },
  );
});

it('a report names the browser and its major version, and nothing else of the user agent', () => {
  const findings = {
    site: 'claude',
    isSendDue: false,
    hasMessages: false,
    window: '9 × 9',
    outline: '',
  } as const;
  const userAgent = 'Mozilla/5.0 (Linux; Android 15; Pixel 9) Chrome/156.0.1.2 Safari/537.36 Edg/155.0.3.4';
  vi.stubGlobal('navigator', { userAgent });
  expect(formatReport(findings).split('\n')[0]).toBe('SIS Companion 1.2.3, Edg 155, window 9 × 9');
});
