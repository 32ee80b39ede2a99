import { once } from 'node:events';

const HOST = '127.0.0.1';

/**
 * Listens on the port that was asked for, else on the usual one or, if that is taken, on any.
 * Resolves to the server's URL.
 */
export async function listen(server, asked, usual) {
  if (asked && !(/^\d+$/.test(asked) && asked <= 65535)) {
    throw new Error(`PORT is “${asked}”; it must be a number from 0 to 65535.`);
  }
  const open = (port) => once(server.listen(Number(port), HOST), 'listening');
  try {
    await open(asked || usual);
  } catch (error) {
    if (!asked) await open(0);
    else if (error.code !== 'EADDRINUSE') throw error;
    else throw new Error(`Port ${asked} is taken. Set PORT to another, or leave it unset.`);
  }
  return `http://${HOST}:${server.address().port}/`;
}
