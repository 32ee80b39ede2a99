import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { node } from '../../scripts/commands.js';
import { countSessions } from '../../scripts/test/counts-reporter.js';

describe('npm test', () => {
  const [passed, failed, skipped] = [{ passed: true }, { passed: false }, { skipped: true }];
  const suite = (tests, ...suites) => ({ tests, suites });

  it('counts the tests of nested suites', () => {
    const testResults = suite([passed], suite([passed, failed], suite([skipped])));
    const counts = countSessions([{ passed: false, testResults }]);
    assert.deepEqual(counts, { passed: 2, failed: 1, skipped: 1 });
  });

  it('counts a file that did not load, or broke outside its tests, as a failure', () => {
    const sessions = [{ passed: false }, { passed: false, testResults: suite([passed]) }];
    assert.deepEqual(countSessions(sessions), { passed: 1, failed: 2, skipped: 0 });
  });

  it('says how to get a browser when it has none', () => {
    const env = { ...process.env, CHROME_PATH: 'no-such-browser' };
    const { status, stderr } = node(['scripts/test.js'], { env, stdio: 'pipe' });
    assert.equal(status, 1);
    assert.match(stderr, /CHROME_PATH is “no-such-browser”[^]*apt-get install chromium/);
  });
});
