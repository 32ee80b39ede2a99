// Takes steps in a page and in the model, and compares the two after each.
import { inspect, isDeepStrictEqual } from 'node:util';
import { eventually } from '../waiting.js';
import { COMMANDS } from './commands.js';
import { beginStep, expectationOf, start } from './model.js';
import { markupOf, observe } from './page.js';
import { Random } from './random.js';
import { Server } from './server.js';

/** How much likelier a command is until a walk has taken it. */
const UNTRIED_FACTOR = 5;

const print = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });

/** Lists the members that differ. An array is printed whole, so that a moved row can be seen. */
function linesOf(path, expected, actual) {
  if (isDeepStrictEqual(expected, actual)) return [];
  if (![expected, actual].every((it) => it?.constructor === Object))
    return [`${path}: expected ${print(expected)}, got ${print(actual)}`];
  const names = Object.keys({ ...expected, ...actual });
  return names.flatMap((name) => linesOf(`${path}.${name}`, expected[name], actual[name]));
}

/** The page or the server is in a state that the model does not allow. */
export class Disagreement extends Error {
  name = 'Disagreement';

  constructor(differences) {
    const lines = differences.flatMap((it) => linesOf(it.aspect, it.expected, it.actual));
    super(lines.join('\n'));
    this.aspects = differences.map(({ aspect }) => aspect);
  }
}

function allowsMessages({ messages }, shown) {
  const required = Object.keys(messages).filter((name) => messages[name] === 'must');
  return required.every((name) => shown.includes(name)) && shown.every((name) => messages[name]);
}

/** The states must not share objects, since transitions change them. */
const distinctCopies = (states) =>
  [...new Set(states.map((it) => JSON.stringify(it)))].map((it) => JSON.parse(it));

class Walk {
  /** The steps so far, as `[command, args]`. */
  steps = [];
  #world;
  #options;
  /** The states of the model that agree with all that has been seen. They look alike. */
  #states;
  #seen;

  /**
   * @param options The form's `method` and `hasHiddenInputs`, whether the browser has `cached` pages,
   * whether the walk `ignoresMessages`, and the `timeout` for the page to agree with the model.
   */
  constructor(options) {
    this.#options = options;
  }

  async open(site) {
    const options = this.#options;
    const server = new Server(site, options.method);
    const world = (this.#world = { server, cached: options.cached, renderedId: 'ann' });
    world.tab = await site.open(() => markupOf(world.renderedId, options));
    await this.#check(start(options));
  }

  async take(name, args = {}) {
    const { run, next } = COMMANDS[name];
    this.steps.push([name, args]);
    await run(this.#world, args, this.#states[0]);
    await this.#check(this.#states.flatMap((state) => next(beginStep(state), args, this.#world)));
  }

  async takeRandom(random) {
    const [state] = this.#states;
    const messages = Object.fromEntries(this.#seen.messages.map((name) => [name, true]));
    const taken = new Set(this.steps.map(([name]) => name));
    const weights = Object.entries(COMMANDS)
      .map(([name, { weight }]) => [name, weight(state, messages, this.#world)])
      .filter(([, weight]) => weight)
      .map(([name, weight]) => [name, taken.has(name) ? weight : weight * UNTRIED_FACTOR]);
    const name = random.weighted(weights);
    await this.take(name, COMMANDS[name].choose?.(state, random));
  }

  async #look() {
    const { tab, server } = this.#world;
    const shown = await observe(tab);
    const save = { count: server.saves.length, last: server.saves.at(-1) ?? null };
    this.#seen = { ...shown, save, server: server.database.records };
  }

  #differencesFrom(state) {
    const seen = this.#seen;
    const differences = Object.entries(expectationOf(state))
      .map(([aspect, expected]) => ({ aspect, expected, actual: seen[aspect] }))
      .filter(({ expected, actual }) => !isDeepStrictEqual(expected, actual));
    if (!this.#options.ignoresMessages && !allowsMessages(state, seen.messages))
      differences.push({ aspect: 'messages', expected: state.messages, actual: seen.messages });
    return differences;
  }

  /** Waits until what is seen agrees with one of the allowed states, or reports the nearest. */
  async #check(states) {
    const allowed = distinctCopies(states);
    const agrees = async () => {
      await this.#look();
      this.#states = allowed.filter((state) => !this.#differencesFrom(state).length);
      return this.#states.length > 0;
    };
    await eventually(agrees, true, this.#options.timeout).catch((error) => {
      if (error.code !== 'ERR_ASSERTION') throw error;
      const all = allowed.map((state) => this.#differencesFrom(state));
      throw new Disagreement(all.sort((a, b) => a.length - b.length)[0]);
    });
  }
}

/**
 * Opens a page, and returns the steps that `proceed` takes in it.
 * @throws Error that lists the title and the steps. Its `cause` is the reason.
 */
async function record(site, title, options, proceed) {
  const walk = new Walk(options);
  try {
    await walk.open(site);
    await proceed(walk);
    return walk.steps;
  } catch (cause) {
    const steps = walk.steps.map((step) => `  ${print(step)},`);
    throw new Error([`${title}, ${print(options)}`, ...steps, cause.message].join('\n'), { cause });
  }
}

/** The seed also decides the form's method, and whether it has hidden inputs for version and ids. */
export function walkAtRandom(site, seed, length, options) {
  const form = { method: seed % 2 ? 'POST' : 'PUT', hasHiddenInputs: seed % 4 > 1 };
  const random = new Random(seed);
  return record(site, `Seed ${seed}`, { ...form, ...options }, async (walk) => {
    while (walk.steps.length < length) await walk.takeRandom(random);
  });
}

/** Takes steps as a failure lists them, which helps to find the few that matter. */
export function replay(site, steps, options) {
  return record(site, 'Given steps', options, async (walk) => {
    for (const step of steps) await walk.take(...step);
  });
}
