import { expect, it, vi } from 'vitest';
import { drawBadge } from '@/lib/worker/badge/toolbar';

const action = vi.hoisted(() => ({
  setBadgeText: vi.fn(),
  setBadgeBackgroundColor: vi.fn(),
  setBadgeTextColor: vi.fn(),
  setTitle: vi.fn(),
}));
vi.mock('wxt/browser', () => ({ browser: { action } }));
vi.mock('@/lib/shared/i18n', () => ({ t: (key: string) => key }));

const tabClosed = () => Promise.reject(new Error('No tab with id: 7'));
const workerStopping = () => {
  throw new DOMException('An exception was thrown', 'InvalidStateError');
};

it.each([
  ['the tab has closed', tabClosed],
  ['Firefox is stopping the worker', workerStopping],
])('gives up on the badge quietly when %s', async (_when, failure) => {
  action.setBadgeText.mockImplementationOnce(failure);
  await expect(drawBadge({ text: 'On', tone: 'on' }, 7)).resolves.toBeUndefined();
  expect(action.setBadgeText).toHaveBeenLastCalledWith({ tabId: 7, text: 'On' });
});
