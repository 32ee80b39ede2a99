import { install, installAndBuild, node, orExit } from './commands.js';

installAndBuild();
orExit(install('bench'));
orExit(node(['bench/run.js', ...process.argv.slice(2)]));
