import { expect, test } from '@jest/globals';
import { differsOnlyInVersions } from '../../src/review/approvals/gather/version-bumps.js';
import { approvedProject, gate, SHALLOW, text } from '../support/approvals.js';

test.each([
  ['"version": "1.4.0"', '"version": "2.0.0-rc.1"', true],
  ['v1.9.9 and 1.2.3.4', 'v1.10.0+build.5 and 1.2.3.5', true],
  ['__version__ = "2.4.0b1"', '__version__ = "2.4.0"', true],
  ['Use 1.2.3.', 'Use 1.2.4.', true],
  ['dose = 0.5', 'dose = 0.6', false],
  ['1.2.3', '1.3', false],
  ['v = "1.2.3"', 'v = "1.2.4"; stop()', false],
  ['v = "1.2.3"\n', 'v = "1.2.4"\r\n', false],
  ['1.2.3', '1.2.3 1.2.4', false],
  ['caf\xe9 1.2.3', 'caf\xe8 1.2.4', false],
])('%j to %j is a version bump: %s', (before, after, expected) => {
  for (const encode of [(one) => Buffer.from(one, 'latin1'), (one) => Buffer.from(`\ufeff${one}`, 'utf16le')])
    expect(differsOnlyInVersions(encode(before), encode(after))).toBe(expected);
});

test('version bumps in the listed files need no approval, however they arrive, and nothing else is excused', async () => {
  const forge = approvedProject({
    approvals: { exceptions: [{ 'version-bumps': ['**/version.h'], reason: 'Release job' }] },
  });
  const at = (version, more = {}) => text({ 0: `#define VERSION "${version}"`, ...more });
  const version = (...rest) => ({ 'pump/version.h': at(...rest) });
  forge
    .open({ ...version('1.0.0'), 'pump/other.h': at('1.0.0') })
    .approve()
    .merge();
  const pushed = forge.push(version('1.0.1'));
  const squashed = forge.open(version('1.0.2'), { author: 'release[bot]' }).merge();
  const merged = forge.open(version('1.0.3')).merge('merge');
  const after = forge.open({ 'pump/new.c': 'new\n' }).approve().push(version('1.1.0')).merge();
  const unlisted = forge.push({ ...version('1.1.1'), 'pump/other.h': at('1.1.1') });
  const mixed = forge.push(version('1.1.2', { 9: 'stop();' }));
  const mode = forge.push({ 'pump/version.h': { mode: 755, content: at('1.1.3', { 9: 'stop();' }) } });

  const { exceptions, gaps, steps } = (await gate(forge, SHALLOW)).chain;
  expect(gaps.map(({ commit, files, isVersionBump }) => [commit, files, isVersionBump])).toEqual([
    [mode.hash, ['pump/version.h'], undefined],
    [mixed.hash, ['pump/version.h'], undefined],
    [unlisted.hash, ['pump/other.h'], true],
  ]);
  const excused = [unlisted, after.mergeCommit, merged.mergeCommit, squashed.mergeCommit, pushed];
  expect(exceptions).toMatchObject(
    excused.map(({ hash }) => ({
      kind: 'version-bumps',
      commit: hash,
      reason: 'Release job',
      files: ['pump/version.h'],
    })),
  );
  expect(steps[0]).toMatchObject({ pullRequest: after.number, files: ['pump/new.c'] });
});
