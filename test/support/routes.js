/**
 * The test server's own answers, as a Koa middleware. Each test talks under an id of its own.
 *
 *   /api/ID/reply?body=…&status=…   answers with that body; `{q}` in it is the `q` parameter
 *     &hold                         only once it is released
 *     &fail=N                       with status 503 the first N times
 *     &drop                         by closing the connection in mid-reply
 *   /api/ID/release?at=N            releases the id's request number N
 *   /api/ID/log                     lists the id's requests as { q, aborted }
 */
const logs = new Map();

const ROUTES = {
  async reply(context, log) {
    const { body = '[]', status = 200, q, hold, fail = 0, drop } = context.query;
    const request = { q, aborted: false };
    const failing = log.push(request) <= fail;
    await new Promise((resolve) => {
      request.release = resolve;
      context.res.on('close', () => {
        request.aborted = !context.res.writableEnded;
        resolve();
      });
      if (hold === undefined) resolve();
    });
    if (drop !== undefined) {
      context.respond = false;
      context.res.writeHead(200, { 'content-length': 100 }).write('[', () => context.res.destroy());
      return;
    }
    context.status = failing ? 503 : Number(status);
    context.type = 'json';
    context.body = body.replaceAll('{q}', () => JSON.stringify(q ?? '').slice(1, -1));
  },
  release(context, log) {
    log[context.query.at].release();
    context.status = 204;
  },
  log(context, log) {
    context.body = log;
  },
};

export default async function routes(context, next) {
  const [, id, name] = /^\/api\/([\w-]+)\/(\w+)$/.exec(context.path) ?? [];
  if (!Object.hasOwn(ROUTES, name)) return next();
  if (!logs.has(id)) logs.set(id, []);
  context.set('cache-control', 'no-store');
  return ROUTES[name](context, logs.get(id));
}
