// Terser names local variables in the order of their declarations, so one expression has different
// letters in each function. Gzip finds longer repeats if a letter is chosen by the code around it.
import { analyze } from 'eslint-scope';
import { nodesOf } from './nodes.js';

/** How many characters before and after a name make up each of its contexts. */
const CONTEXT_LENGTHS = [4, 8, 14].flatMap((length) => [
  [0, length],
  [length, 0],
  [2, length / 2],
  [length / 2, 2],
]);
/** How many uses on each side are compared, of those with the same context. */
const NEIGHBOURS = 20;
const GZIP_WINDOW = 2 ** 15;
/** What each use of a rare letter costs, relative to a shared context. */
const RARITY_COST = 0.15;
const ROUNDS = 4;

const encloses = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;

/** The variables that have a one-letter name, each with the places at which it is written. */
function findVariables(program) {
  const nodes = [...nodesOf(program)];
  for (const node of nodes) node.range = [node.start, node.end];
  const shorthands = new Set(nodes.filter((node) => node.shorthand).map(({ start }) => start));
  const { scopes } = analyze(program, { ecmaVersion: 2022 });
  const [global, outermost] = scopes;
  return scopes
    .flatMap(({ variables }) => variables.filter(({ name }) => name.length === 1))
    .map(({ name, scope, defs, identifiers, references }) => {
      const written = [...identifiers, ...references.map(({ identifier }) => identifier)];
      const places = [...new Set(written.map(({ start }) => start))];
      // A class's name is two variables, and a shorthand's name is also a property's.
      const isFixed =
        [global, outermost].includes(scope) ||
        defs[0].type === 'ClassName' ||
        places.some((place) => shorthands.has(place));
      return { name, block: scope.block, places, isFixed, rivals: new Set() };
    });
}

/** Gives each variable those that need another name, since one would hide the other. */
function findRivals(variables, uses) {
  for (const it of variables) {
    // The array has a hole wherever no variable is written.
    uses.slice(it.block.start, it.block.end).forEach((other) => {
      if (!encloses(other.block, it.block)) return;
      it.rivals.add(other);
      other.rivals.add(it);
    });
  }
}

/** Gives each variable its contexts: lists of the places with the same code around them. */
function findContexts(variables, uses, code) {
  for (const it of variables) it.contexts = [];
  for (const [before, after] of CONTEXT_LENGTHS) {
    const lists = new Map();
    uses.forEach((it, place) => {
      const around = code.slice(place - before, place) + code.slice(place + 1, place + 1 + after);
      const places = lists.get(around) ?? lists.set(around, []).get(around);
      it.contexts.push({ places, at: places.push(place) - 1 });
    });
  }
}

/** Scores each letter by how often, and how near, other variables have it in the same contexts. */
function scoreLetters(variable, uses) {
  const scores = new Map();
  for (const { places, at } of variable.contexts) {
    const votes = new Map();
    for (const place of places.slice(Math.max(at - NEIGHBOURS, 0), at + NEIGHBOURS + 1)) {
      const distance = Math.abs(place - places[at]);
      const { name } = uses[place];
      if (distance > GZIP_WINDOW || variable.rivals.has(uses[place])) continue;
      votes.set(name, (votes.get(name) ?? 0) + 1 - Math.log2(distance + 64) / 25);
    }
    // Gzip needs only one repeat, so further ones add little.
    for (const [name, sum] of votes) scores.set(name, (scores.get(name) ?? 0) + Math.cbrt(sum));
  }
  return scores;
}

/** Gives each variable in turn the best of the letters that no rival has taken before it. */
function chooseNames(variables, uses, letters) {
  const named = new Set(variables.filter(({ isFixed }) => isFixed));
  for (const it of new Set(uses.flat())) {
    if (named.has(it)) continue;
    const taken = [...it.rivals].filter((rival) => named.has(rival)).map(({ name }) => name);
    const scores = scoreLetters(it, uses);
    const scoreOf = (letter) =>
      (scores.get(letter) ?? 0) -
      RARITY_COST * it.places.length * Math.log2(letters.indexOf(letter) + 2);
    it.name = letters
      .filter((letter) => !taken.includes(letter))
      .reduce((best, letter) => (scoreOf(letter) > scoreOf(best) ? letter : best));
    named.add(it);
  }
}

/** Renames the local variables of a minified IIFE. Nothing moves, so its source map still holds. */
export const renameLocals = () => ({
  name: 'rename-locals',
  renderChunk(code) {
    const variables = findVariables(this.parse(code));
    const uses = [];
    for (const it of variables) for (const place of it.places) uses[place] = it;
    // Terser has given the commonest letters to the first variables.
    const letters = [...new Set(variables.map(({ name }) => name))];
    findRivals(variables, uses);
    for (let round = 0; round < ROUNDS; round++) {
      findContexts(variables, uses, code);
      chooseNames(variables, uses, letters);
      code = code.replace(/[\w$]/g, (character, place) => uses[place]?.name ?? character);
    }
    const bindingsOf = (all) => all.map(({ places }) => places).join(' ');
    if (bindingsOf(findVariables(this.parse(code))) !== bindingsOf(variables))
      this.error('A renamed variable hides another.');
    return { code, map: null };
  },
});
