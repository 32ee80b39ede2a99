import { installAndBuild, node, orExit } from './commands.js';

installAndBuild();
orExit(node(['demo/server.js', ...process.argv.slice(2)]));
