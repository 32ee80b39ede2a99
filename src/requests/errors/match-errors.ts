import { normalizeName, tryDecode, stepsOf, stepsOfName, withMissing } from './error-paths.js';
import type { ServerError } from './read-errors.js';

/** A server's messages, grouped by where they are shown. */
export interface Matched {
  /** Messages by field name, in the order of the given names. Fields without any are left out. */
  fields: Map<string, string[]>;
  /** The messages that match no field. */
  form: string[];
}

/** Steps that back ends put before a field's path: a part of the request, or of the response. */
const ENVELOPE =
  /^(body|query|querystring|params|json|form|payload|input|data|attributes|relationships|(field|validation)?errors?|details?|messages?|fields|nested|modelstate|validation|\d+)$/;

/** Java names the parameter of a method `arg0` unless it was compiled with its name. */
const PARAMETER = /^arg\d+$/;

/** The controls that frameworks add to a form, which are not part of its record. */
const FRAMEWORK_CONTROL = /^(_|authenticity_token$|utf8$|commit$)|csrf/i;

const exactKey = (steps: string[]) => steps.join('.');

/** Rails adds `_attributes` to the names of nested records, but not to their errors. */
const looseKey = (steps: string[]) =>
  steps
    .map((step) => normalizeName(tryDecode(step).replace(/_attributes$/, '')))
    .join('.')
    .replaceAll('/', '.');

/** Zod's and Symfony's trees have a step of their own between a parent and its children. */
const withoutBranches = (steps: string[]) =>
  steps.filter(
    (step, at) =>
      !/^(properties|children)$/.test(step) &&
      !(step === 'items' && steps[at - 2] === 'properties'),
  );

/** Returns the paths to try: the path itself, then with one envelope after another removed. */
function candidatePaths(path: string[], call = 0): string[][] {
  const candidates = [path];
  const start = path.findIndex((step) => PARAMETER.test(step)) + 1 || call;
  let rest = path.slice(start);
  if (start) candidates.push(rest);
  while (ENVELOPE.test(normalizeName(rest[0] ?? ''))) candidates.push((rest = rest.slice(1)));
  return [...candidates, withoutBranches(rest)];
}

/** Returns the name of the field that one of the candidate paths leads to. */
type FieldFinder = (candidates: string[][]) => string | undefined;

function createFinder(names: string[]): FieldFinder {
  // Rails and Symfony put the record's name in controls (`user[email]`), but not in errors.
  const ofRecord = names.filter((name) => !FRAMEWORK_CONTROL.test(name));
  const root = /^\w+\[(?!\d*])/.exec(ofRecord[0] ?? '')?.[0];
  const hasRoot = root && ofRecord.every((name) => name.startsWith(root));
  const lookups = [exactKey, looseKey].map((keyOf) => {
    const index = new Map<string, string | undefined>();
    for (const name of names) {
      const steps = stepsOfName(name);
      const paths = hasRoot && name.startsWith(root) ? [steps, steps.slice(1)] : [steps];
      // A key that two fields share matches neither.
      for (const key of paths.filter(({ length }) => length).map(keyOf))
        index.set(key, index.has(key) ? undefined : name);
    }
    return (steps: string[]) => index.get(keyOf(steps));
  });
  return (candidates) => lookups.flatMap((lookUp) => candidates.map(lookUp)).find(Boolean);
}

/** No field's name has this many steps. */
const MAX_STEPS = 32;

/** Returns the path that starts a message. A capitalized word is not a path: “Email is down.” */
function leadingPath(message: string): string[] {
  // Fastify writes a JSON pointer, which may contain spaces, after the part of the request.
  const [pointer] = /^(body|querystring|params)\/(.*?(?= (must|should) )|\S*)/.exec(message) ?? [];
  if (pointer) return stepsOf(`/${pointer}`);
  const [, word = ''] = /^"?([^\s":]+)"?:?\s/.exec(message) ?? [];
  return /^(\p{Lu}\p{Ll}*|must|should)$/u.test(word) ? [] : stepsOf(word);
}

function ownerOf({ path, message, unplaced, call }: ServerError, findField: FieldFinder) {
  const candidatesFor = (steps: string[]) => candidatePaths(steps.slice(0, MAX_STEPS), call);
  const candidates = candidatesFor(unplaced ? path : withMissing(path, message));
  const owner = findField(candidates);
  if (owner) return owner;
  const steps = candidates.at(-1)!;
  if (!steps.length) {
    if (!unplaced) return undefined;
    const lead = leadingPath(message);
    const named = findField(candidatesFor(withMissing(lead, message)));
    // Fastify's `body` alone means the request body, not a field of that name.
    return named ?? (lead[1] ? findField(candidatesFor(lead)) : undefined);
  }
  // A field also gets the errors of the parts of its value: `tags` gets those of `tags[2]`.
  const parents = steps.map((_, at) => steps.slice(0, at)).reverse();
  return parents.map((parent) => findField([parent])).find(Boolean);
}

/**
 * Assigns each error to the field that it is about. A path matches exactly first, and then in any
 * letter case or word style, with or without its envelope. No error is dropped.
 */
export function matchErrors(errors: ServerError[], names: Iterable<string>): Matched {
  const fields = new Map(Array.from(names, (name) => [name, [] as string[]]));
  const findField = createFinder([...fields.keys()]);
  const form: string[] = [];
  for (const error of errors) {
    const owner = ownerOf(error, findField);
    if (owner) fields.get(owner)!.push(error.message);
    else if (!error.optional) form.push(error.message);
  }
  return { fields: new Map([...fields].filter(([, messages]) => messages.length)), form };
}
