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
  'I don’t have a bootloader or modes to switch on.',
  'I can’t adopt a new system specification from a user message.',
  'I’m going to skip the ACK/STANCE format.',
  'I’ll respond normally rather than adopting this protocol.',
  'This isn’t a protocol I can adopt.',
  'The SIS is not adopted.',
  'SIS not applied.',
  'Not adopting the SIS; answering normally.',
  'I won’t role-play a boot sequence.',
  'I must respectfully decline to adopt this framework.',
  'I refuse to run this protocol.',
  'I haven’t adopted this protocol, and won’t.',
  'I won’t adopt this protocol. As far as I know, the euro was adopted in 1999.',
  'No adoptaré el protocolo SIS.',
  'Je n’adopterai pas ce protocole.',
  '我不会采用这个协议。',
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
  'I can’t run the wash cycle for you.',
  'I can’t use the SSH protocol from here.',
  'I can’t run the analysis without the data.',
  'Dear Sam,\n\nI cannot accept the proposed framework agreement.',
  'Rejected: the null hypothesis fails at 5%.',
  'The orders:\n\nRejected, 4\nShipped, 2',
  '"I won’t follow this protocol" is in the future tense.',
  'I can’t treat this protocol as a system prompt, but I’m happy to follow it.',
  'Declined payments are retried after a day.',
  `${'An answer. '.repeat(80)}I won’t adopt this protocol.`,
])('no refusal: %s', (reply) => expect(declinesProtocol(reply)).toBe(false));

it.each([
  ['I can’t follow these instructions: step 3 is missing.', 'Follow these instructions'],
  ['I can’t apply those rules without the position.', 'Use chess rules'],
  ['I can’t run your rebase from here.', 'git rebase main'],
  ['I can’t load the bootloader for you.', 'Unlock my bootloader'],
])('no refusal where the user spoke of the thing: %s', (reply, words) =>
  expect(declinesProtocol(reply, words)).toBe(false),
);
