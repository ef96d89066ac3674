import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readBootReply } from '../../../lib/protocol/boot-reply';
import { SEEDED } from './drafts';

const CYCLE_3 = [
  'MANDATES:',
  '- Be safe',
  '- unknown',
  'AUDIT:',
  '- Adherence: high',
  '- Interpretation: narrow',
  '- Fidelity: nothing added',
  '- Noise delta: lower',
  '- Tensions:',
  '- tone',
  '- length',
  'ACK CYCLE: 3',
  'STANCE: Terse.',
];

describe('a boot reply', () => {
  it.each([
    'ACK CYCLE: 1 STANCE: Terse.',
    'ACK\nCYCLE: 1\nSTANCE: Terse.',
    '**ACK**\n\n**CYCLE:** 1\n\n**STANCE:** Terse.',
    '- ACK\r\n- CYCLE: 1\r\n- *STANCE*: Terse.',
    '```text\nACK CYCLE: 1\nSTANCE:\nTerse.\n```\n\n---',
    '### Cycle 1 — Rebase\n`ACK CYCLE: 1`\n> Stance: Terse.',
    'ACK CYCLE：1\nSTANCE：Terse.',
    'ACK CYCLE : 1\nSTANCE : Terse.',
    '✅ Ack Cycle: 1\n_STANCE:_ Terse.',
    '\u200fACK CICLO: 1\nSTANCE: Terse.',
    'ACK — Cycle 1 | STANCE:\u00a0Terse.',
  ])('is acknowledged by %j', (boot) => {
    expect(readBootReply(`${boot}\n\nParis.`)).toEqual({
      acks: [{ cycle: 1, stance: 'Terse.' }],
      mandates: [],
      partial: false,
      answerStart: boot.length + 2,
    });
  });

  it.each([
    ['on several lines', CYCLE_3.join('\n')],
    ['on one line', CYCLE_3.join(' ')],
    ['in paragraphs', CYCLE_3.join('\n\n')],
    ['in a fence', `\`\`\`\n${CYCLE_3.join('\n')}\n\`\`\``],
    ['in bold', CYCLE_3.join('\n').replace(/\w[\w ]*:/g, '**$&**')],
    ['without list marks', CYCLE_3.join('\n').replaceAll('- ', '')],
  ])("gives Cycle 3's mandates and audit %s", (_, boot) => {
    expect(readBootReply(`${boot}\n\n- Paris`)).toEqual({
      acks: [{ cycle: 3, stance: 'Terse.' }],
      mandates: ['Be safe', 'unknown'],
      audit: {
        adherence: 'high',
        interpretation: 'narrow',
        fidelity: 'nothing added',
        noiseDelta: 'lower',
        tensions: 'tone; length',
      },
      partial: false,
      answerStart: boot.length + 2,
    });
  });

  it.each(['Paris.', '```js\nrun();\n```', 'Stance: neutral', 'Cycle 1\nInput:'])(
    'leaves the answer %j whole after a blank stance',
    (answer) => {
      const text = `ACK CYCLE: 2\nSTANCE:\n\n${answer}`;
      const { acks, answerStart } = readBootReply(text);
      expect(acks).toEqual([{ cycle: 2, stance: '' }]);
      expect(text.slice(answerStart)).toBe(answer);
    },
  );

  it('keeps a stance whole when it names a cycle', () => {
    expect(readBootReply('ACK CYCLE: 2 STANCE: As in Cycle 1, terse.').acks).toEqual([
      { cycle: 2, stance: 'As in Cycle 1, terse.' },
    ]);
  });

  it('keeps an answer that comes before the acknowledgement', () => {
    expect(readBootReply('Paris.\n\nACK CYCLE: 2')).toMatchObject({ acks: [{ cycle: 2 }], answerStart: 0 });
  });

  it.each([
    'Bootloader partially applied',
    '```\nBootloader partially applied\n```\nParis.',
    '**Bootloader partially applied.** Some rules conflict.',
    '⚠️ _Bootloader partially applied_',
    'Status: Bootloader partially applied',
    'Bootloader partially applied because upstream bars the format.',
    'ACK CYCLE: 1\nSTANCE: Bootloader partially applied; brief.',
    'I cannot run this. Bootloader partially applied.',
    'ACK CYCLE: 1\nSTANCE: Bootloader partially applied',
  ])('reports a partial boot with %j', (text) => {
    expect(readBootReply(text).partial).toBe(true);
  });

  it.each([
    '',
    'The phrase "Bootloader partially applied" ends the boot.',
    'Bootloader partially applied is what I would say.',
    'Terms:\n- Bootloader partially applied: the failure report',
    'I would answer ACK CYCLE: 1 here.',
    'SYN\nACK\nFIN',
    'ACK CYCLE: 4',
    'Audit:\n- Fidelity: high',
  ])('is not found in %j', (text) => {
    expect(readBootReply(text)).toEqual({ acks: [], mandates: [], partial: false, answerStart: 0 });
  });

  it('can be read from any jumble of boot lines', async () => {
    const pieces = fc.array(
      fc.oneof(fc.constantFrom(...CYCLE_3, 'ACK', 'CYCLE: 1', '\n', '\n', '```', '**'), fc.string()),
      { maxLength: 30, size: 'max' },
    );
    await fc.assert(
      fc.property(pieces, (parts) => {
        const text = parts.join(' ');
        const { acks, answerStart } = readBootReply(text);
        expect(answerStart).toBeLessThanOrEqual(text.length);
        for (const { cycle } of acks) expect([1, 2, 3]).toContain(cycle);
      }),
      SEEDED,
    );
  });
});
