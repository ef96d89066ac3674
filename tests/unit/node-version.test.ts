import { expect, it } from 'vitest';
import { isWorkingNode } from '../../scripts/node-version.js';

it('set-up refuses the versions of Node.js on which the bundler does not install', () => {
  const versions = [
    '18.20.4',
    '20.0.0',
    '20.18.3',
    '20.19.0',
    '21.7.3',
    '22.0.0',
    '22.11.0',
    '22.12.0',
    '23.0.0',
    '24.1.0',
  ];
  expect(versions.filter(isWorkingNode)).toEqual(['20.19.0', '22.12.0', '23.0.0', '24.1.0']);
});
