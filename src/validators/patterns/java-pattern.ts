import { lineEnds, readBoundary } from './boundaries.js';
import { readCharacter, characterClass } from './characters.js';
import { readClass } from './classes.js';
import { Cursor, notJava, Untranslatable } from './cursor.js';
import { readNamedClass, VERTICAL_SPACE } from './named-classes.js';

const QUANTIFIER = /^(?:[?*+]|\{\d+(?:,\d*)?\})/;

/** `(?U)` implies `(?u)`. */
const withImplied = (flags: string) => flags.replace('U', 'Uu');

const canBeEmpty = (source: string) =>
  new RegExp(source.replace(/\\k<\w+>/g, '(?:)'), 'u').test('');

/**
 * Compiles a pattern so that it has the same meaning as in Java. All groups get names, since extra
 * groups are added.
 * @throws Untranslatable for a construct that cannot be given that meaning.
 * @throws SyntaxError if Java would not compile the pattern.
 */
export function compileJavaPattern(pattern: string): RegExp {
  const cursor = new Cursor(pattern);
  /** The names of the Java pattern's groups, in order. */
  const groups: (string | undefined)[] = [];
  /** The groups that are certain to have matched at this point in the pattern. */
  let matched: number[] = [];
  let atomicGroups = 0;
  /** Counts loops whose body can match nothing. Java runs one empty iteration, JavaScript none. */
  let emptyLoops = 0;
  let inLookbehind = false;
  /** A back reference under `(?i)`, which only JavaScript's own `i` flag can express. */
  let caselessReference: string | undefined;
  let isCaseSensitive = false;

  function readAlternatives(): string {
    const before = matched;
    let source = readSequence();
    while (cursor.take(/^\|/)) {
      matched = before;
      source += `|${readSequence()}`;
      matched = before;
    }
    return source;
  }

  function readSequence(): string {
    let source = '';
    while (!cursor.peek(/^(?:[|)]|$)/)) {
      if (!takeFlags(')')) source += readRepetition();
    }
    return source;
  }

  /** Reads `(?i-s)` or `(?i-s:`. The flags apply until their group ends. */
  function takeFlags(end: ')' | ':'): boolean {
    const token = new RegExp(`^\\(\\?([imsduxUc]*)(?:-([imsduxUc]*))?[${end}]`);
    const [construct, on = '', off = ''] = cursor.take(token) ?? [];
    if (!construct) return false;
    if (on.includes('c')) throw new Untranslatable(construct);
    const flags = [...new Set(cursor.flags + withImplied(on))];
    cursor.flags = flags.filter((flag) => !withImplied(off).includes(flag)).join('');
    return true;
  }

  function readRepetition(): string {
    const [before, emptyLoopsBefore] = [matched, emptyLoops];
    const atom = readAtom();
    const [count] = cursor.take(QUANTIFIER) ?? [];
    if (!count) return atom;
    const isEmptyLoop = atom.startsWith('(') && canBeEmpty(atom);
    if (isEmptyLoop) emptyLoops++;
    if (isEmptyLoop || /^(?:[?*]|\{0+\D)/.test(count)) matched = before;
    if (cursor.take(/^\+/)) return atomic(atom + count, `${count}+`, emptyLoopsBefore);
    return atom + count + (cursor.take(/^\?/) ? '?' : '');
  }

  /** Uses a lookahead, which never backtracks. Inside a lookbehind it would look the wrong way. */
  function atomic(source: string, construct: string, emptyLoopsBefore: number): string {
    if (inLookbehind || emptyLoops > emptyLoopsBefore) throw new Untranslatable(construct);
    const name = `atomic${++atomicGroups}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  function readAtom(): string {
    if (cursor.peek(/^\(/)) return readGroup();
    // Java lets a count stand alone or after another, and then ignores it.
    const [count] = cursor.peek(/^\{\d+,?\d*\}/) ?? [];
    if (count) throw new Untranslatable(count);
    if (cursor.peek(/^[?*+{]/)) notJava();
    if (cursor.take(/^\./)) return cursor.has('s') ? '[\\s\\S]' : `[^${lineEnds(cursor)}]`;
    if (cursor.take(/^\\R/)) {
      // When `\R` is repeated, a CR LF never counts as two line breaks.
      const whole = cursor.peek(QUANTIFIER) ? '(?!\\r\\n)' : '';
      return `(?:\\r\\n|${whole}[${VERTICAL_SPACE}])`;
    }
    const boundary = readBoundary(cursor);
    if (boundary) return boundary;
    isCaseSensitive ||= !cursor.has('i');
    if (cursor.take(/^\[/)) return readClass(cursor);
    if (cursor.peek(/^\\[1-9k]/)) return readReference();
    return readNamedClass(cursor) ?? characterClass(cursor, readCharacter(cursor));
  }

  function readGroup(): string {
    const { flags } = cursor;
    const source = takeFlags(':') ? `(?:${readAlternatives()})` : readSpecialGroup();
    if (!cursor.take(/^\)/)) notJava();
    cursor.flags = flags;
    return source;
  }

  function readSpecialGroup(): string {
    const emptyLoopsBefore = emptyLoops;
    if (cursor.take(/^\(\?>/)) return atomic(readAlternatives(), '(?>', emptyLoopsBefore);
    const [look] = cursor.take(/^\(\?<?[=!]/) ?? [];
    if (look) return readLookaround(look);
    const [, name] = cursor.take(/^\((?:\?<([a-z][a-z\d]*)>)?/i)!;
    if (name && groups.includes(name)) notJava();
    const number = groups.push(name);
    const source = readAlternatives();
    matched = [...matched, number];
    return `(?<group${number}>${source})`;
  }

  function readLookaround(opening: string): string {
    const [before, wasBehind] = [matched, inLookbehind];
    inLookbehind = opening.includes('<');
    const source = readAlternatives();
    inLookbehind = wasBehind;
    // The engines go through a lookbehind in opposite directions, and capture different text.
    if (opening !== '(?=') matched = before;
    return `(?:${opening}${source}))`;
  }

  function readReference(): string {
    const [, digit, name] = cursor.take(/^\\(?:(\d)|k<([a-zA-Z\d]+)>)/) ?? notJava();
    let number = digit ? +digit : groups.indexOf(name) + 1;
    // A further digit belongs to the reference only if a group has the resulting number.
    while (digit && +`${number}${cursor.peek(/^\d/)?.[0]}` <= groups.length) {
      number = +`${number}${cursor.take(/^\d/)![0]}`;
    }
    if (!number || inLookbehind) notJava();
    const construct = digit ? `\\${number}` : `\\k<${name}>`;
    // If the group has not matched, the reference fails in Java but succeeds in JavaScript.
    if (!matched.includes(number)) throw new Untranslatable(construct);
    if (cursor.has('i')) caselessReference = construct;
    return `\\k<group${number}>`;
  }

  const translated = readAlternatives();
  if (!cursor.peek(/^$/)) notJava();
  if (caselessReference && isCaseSensitive) throw new Untranslatable(caselessReference);
  return new RegExp(translated, caselessReference ? 'iu' : 'u');
}
