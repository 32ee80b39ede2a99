// Serves the demo to this machine. `npm start` builds dist/ and then runs this file.
import { createServer } from 'node:http';
import { answer } from './server/answer.js';
import { listen } from './server/listen.js';

const DEFAULT_PORT = 8080;

try {
  const url = await listen(createServer(answer), process.env.PORT, DEFAULT_PORT);
  console.log(`The demo is at ${url}`);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
