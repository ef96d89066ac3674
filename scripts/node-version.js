export const WORKING_VERSIONS = '20.19 or a later 20, or 22.12 or later';

/**
 * The bundler's native package installs only on these versions. On any other, npm leaves it out without a word.
 * @param {string} version
 */
export function isWorkingNode(version) {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return (major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22;
}
