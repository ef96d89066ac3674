import { expect, it } from 'vitest';
import { routeAt, siteAt } from '@/lib/sites/routes';

const routeOf = (address: string) => {
  const url = new URL(`https://${address}`);
  return routeAt(siteAt(url), url);
};

it.each([
  ['chatgpt.com/', { kind: 'new', isTemporary: false }],
  ['chatgpt.com/?temporary-chat=true', { kind: 'new', isTemporary: true }],
  ['chatgpt.com/g/g-p-68a1-garden/project', { kind: 'new' }],
  ['chatgpt.com/g/g-AbC123-tutor', { kind: 'new' }],
  ['chatgpt.com/c/abc', { kind: 'chat', id: 'abc' }],
  ['chatgpt.com/g/g-p-68a1-garden/c/abc', { kind: 'chat', id: 'abc' }],
  ['chatgpt.com/uc/abc', { kind: 'chat', id: 'abc' }],
  ['chatgpt.com/c/local-chatgpt%3Aabc', { kind: 'provisional' }],
  ['chatgpt.com/c/WEB:abc', { kind: 'provisional' }],
  ['claude.ai/new?incognito', { kind: 'new', isTemporary: true }],
  ['claude.ai/new?q=incognito', { kind: 'new', isTemporary: false }],
  ['claude.ai/project/abc', { kind: 'new' }],
  ['claude.ai/chat/abc', { kind: 'chat', id: 'abc' }],
])('%s is a chat route', (address, route) => expect(routeOf(address)).toMatchObject(route));

it.each([
  'chatgpt.com/share/abc',
  'chatgpt.com/codex',
  'chatgpt.com/gpts',
  'chatgpt.com/library',
  'chatgpt.com/auth/login',
  'claude.ai/share/abc',
  'claude.ai/code',
  'claude.ai/cowork/abc',
  'claude.ai/design',
  'claude.ai/projects',
])('%s is not a chat', (address) => expect(routeOf(address)).toBeUndefined());
