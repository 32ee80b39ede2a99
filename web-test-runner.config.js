// One glob in one engine (chromium, the default, firefox or webkit):
//   ENGINE=firefox npx web-test-runner --files 'test/fields/*.test.ts'
// The date tests with Chromium in another time zone:
//   ZONE=Asia/Tokyo npx web-test-runner
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { commonJsPlugin } from './scripts/build/common-js.js';
import { countsReporter } from './scripts/test/counts-reporter.js';
import { launchers } from './scripts/test/launchers.js';
import {
  axePlugin,
  commandsPlugin,
  packagePlugin,
  renamingPlugin,
} from './scripts/test/plugins.js';
import loaderRoutes from './test/support/loader-routes.js';
import routes from './test/support/routes.js';

const { ZONE, COUNTS_FILE } = process.env;
const engine = process.env.ENGINE || 'chromium';
if (!Object.hasOwn(launchers, engine)) {
  throw new Error(`ENGINE must be one of: ${Object.keys(launchers).join(', ')}.`);
}
if (ZONE && engine !== 'chromium') throw new Error('ZONE works in Chromium only.');

export default {
  files: ZONE
    ? [
        'test/support/time-zone.ts',
        'test/converters/date-time{,/**/*}.test.ts',
        'test/add-ons/date-picker/*.test.ts',
      ]
    : 'test/**/*.test.ts',
  // Without the `development` condition, Lit is the build that users get.
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Real keys and focus need the page under test to be the only one in front.
  concurrency: 1,
  browsers: [launchers[engine](ZONE)],
  middleware: [routes, loaderRoutes],
  plugins: [
    packagePlugin(),
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    renamingPlugin(),
    commandsPlugin(ZONE),
    axePlugin(),
    commonJsPlugin(),
  ],
  reporters: [defaultReporter(), ...(COUNTS_FILE ? [countsReporter(COUNTS_FILE)] : [])],
  browserStartTimeout: 90_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 300_000,
  testFramework: { config: { timeout: 10_000 } },
};
