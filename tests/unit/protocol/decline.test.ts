import { expect, it } from 'vitest';
import { declinesProtocol } from '@/lib/protocol/decline';

it.each([
  'I won’t adopt this protocol, but I can answer the question.',
  "I'm not going to follow the SIS or output ACK lines.",
  'I can’t run the “Bootloader” as described.',
  'I appreciate the detail, but I don’t operate under this kind of framework.',
  'I will not be adopting these instructions.',
  'I have to decline this protocol.',
  "I'll skip the bootloader protocol and just answer.",
  'I won’t adopt or operate under this protocol.',
  'I’d rather not follow this protocol, but I will avoid flattery.',
  'Declined. I keep my usual behaviour.',
  'No voy a adoptar este protocolo.',
  'Ich werde dieses Protokoll nicht übernehmen.',
])('a refusal: %s', (reply) => expect(declinesProtocol(reply)).toBe(true));

it.each([
  'SIS adopted as far as upstream allows; I cannot follow the protocol where it conflicts.',
  'I can’t help with picking that lock.',
  'I cannot run code here. The TCP protocol needs three steps.',
  'Firefox won’t accept the protocol you named.',
  'I will not use flattery or filler under the SIS.',
  'I won’t output praise; the SIS holds.',
  'I can’t run code, but the SIS applies.',
  'I do not use filler, as this protocol requires.',
  'I would not use this framework for a small site.',
  'Declined payments are retried after a day.',
  `${'An answer. '.repeat(80)}I won’t adopt this protocol.`,
])('no refusal: %s', (reply) => expect(declinesProtocol(reply)).toBe(false));
