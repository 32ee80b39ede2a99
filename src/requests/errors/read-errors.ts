import { isObject } from '../../core/values/values.js';
import { normalizeName, stepsOf } from './error-paths.js';
import {
  isReport,
  isSentence,
  isText,
  LIST_KEY,
  membersOf,
  reportPath,
  problemDetailOf,
  reportMessage,
  SURE_LIST_KEY,
  type Members,
} from './error-reports.js';

/** One error that a server reported. */
export interface ServerError {
  /** The path to the field, envelopes included. Empty if the server names none. */
  path: string[];
  message: string;
  /** Whether the error has no path of its own, so that its first word may be one. */
  unplaced?: boolean;
  /** How many of the first steps may name a Java method and its parameter. */
  call?: number;
  /** Whether this counts as an error only if its path matches a field. */
  optional?: boolean;
}

/** The position of a node in a response body. */
interface Position {
  path: string[];
  /** The normalized name of the member that holds the node. */
  key: string;
  /** The objects around the node, since a body that the page built itself may contain a cycle. */
  parents: object[];
  call?: number;
  /** Whether the path came from a report, rather than from the names of members. */
  isPlaced?: boolean;
  /** Whether the node may instead be an echoed record, whose strings are not messages. */
  isDoubtful?: boolean;
}

const MAX_DEPTH = 64;
const MAX_TEXT_LENGTH = 1000;

/** The members of a report that are meant for programmers, or that repeat the request. */
const NOISE = /stack|trace|exception|debug|links|meta|input|value|target|arguments|^ctx|context/;

/** Fastify joins its errors with commas. */
const NEXT_PART = /, (?=(?:body|querystring|params|headers)(?:[/.[][^,]*)? (?:must|should) )/;

/** An error page, broken JSON and a stack trace are not fit to show to a user. */
const isReadable = (text: string) =>
  text.length <= MAX_TEXT_LENGTH &&
  !/^\s*[<[{]|<\/?(html|body|p|br|h1|div|pre)\b|\n\s+(at|File) /i.test(text);

/** A Zod error that was serialized whole has its issues as JSON in its message. */
function parseList(text: string): unknown {
  try {
    return /^\[\s*\{/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** Jakarta REST starts a path with the method and its parameter, Micronaut with the parameter. */
function callSteps(key: string, members: Members): number | undefined {
  const isQuarkus = members.get('title') === 'Constraint Violation' && !members.has('type');
  if (key === 'parameterviolations' || (key === 'violations' && isQuarkus)) return 2;
  return key === 'embedded' ? 1 : undefined;
}

/** Walks a response body by its structure: strings, lists, maps of fields, and reports. */
function readNode(node: unknown, position: Position, isListed = false): ServerError[] {
  const { isDoubtful, parents } = position;
  if (isText(node))
    return !isDoubtful || (isListed && isSentence(node)) ? readText(node, position) : [];
  if (!isObject(node) || parents.length > MAX_DEPTH || parents.includes(node)) return [];
  const inside = { ...position, parents: [...parents, node] };
  return Array.isArray(node) ? readList(node, inside) : readObject(node, inside, isListed);
}

function readText(text: string, position: Position): ServerError[] {
  const { path, call, isPlaced } = position;
  const list = parseList(text);
  if (list) return readNode(list, position);
  return text.split(NEXT_PART).map((message) => ({ path, message, call, unplaced: !isPlaced }));
}

/** Strings and reports belong to the list's path, and anything else to the row at its index. */
function readList(list: unknown[], position: Position): ServerError[] {
  return list.flatMap((member, index) => {
    const isRow = isObject(member) && !isReport(membersOf(member), position.key, true);
    const path = isRow ? [...position.path, `${index}`] : position.path;
    return readNode(member, { ...position, path }, true);
  });
}

function readObject(object: object, position: Position, isListed: boolean): ServerError[] {
  const members = membersOf(object);
  if (isReport(members, position.key, isListed))
    return readReport(object, members, position, isListed);
  // The `data` next to GraphQL's `errors` is the result of the query.
  const hasErrorList = Array.isArray(members.get('errors'));
  return Object.entries(object).flatMap(([name, value]) => {
    const key = normalizeName(name);
    const isResult =
      key === 'data' && !position.path.length && (hasErrorList || members.size === 1);
    const isDoubtful = isResult || (position.isDoubtful && !key.endsWith('errors'));
    const path = [...position.path, ...stepsOf(name)];
    return readNode(value, { ...position, key, path, isDoubtful });
  });
}

function readReport(object: object, members: Members, outer: Position, isListed: boolean) {
  const ownPath = reportPath(members, isListed);
  const position = ownPath ? { ...outer, path: joinPaths(outer, ownPath), isPlaced: true } : outer;
  const detail = !isListed && !outer.isDoubtful && problemDetailOf(members);
  if (detail) return readProblem(object, members, outer, readText(detail, position));
  const message = reportMessage(members);
  if (outer.isDoubtful && !ownPath && !(members.has('code') && members.has('message'))) {
    return readWithin(object, members, position, (key) => key.endsWith('errors') || !message);
  }
  const sure = { ...position, isDoubtful: false };
  if (ownPath?.length && message) return readText(message, sure);
  // class-validator gives a sentence for each constraint.
  const constraints = [...membersOf(ownPath && members.get('constraints')).values()];
  const listed = [
    ...readNode(constraints, sure),
    ...readWithin(object, members, sure, (key) => LIST_KEY.test(key) || !isListed),
  ];
  // A message that comes with a list of errors only summarizes that list.
  if (listed.length) return listed;
  if (message) return readText(message, sure);
  return [...members].flatMap(([key, value]) =>
    isSentence(value) && !NOISE.test(key)
      ? readText(`${value}`, { ...sure, path: [...sure.path, key] })
      : [],
  );
}

/** Only a list of errors replaces a problem's `detail`. An unknown member never does. */
function readProblem(object: object, members: Members, position: Position, detail: ServerError[]) {
  let isSummary = false;
  const errors = Object.entries(object).flatMap(([name, value]) => {
    const key = normalizeName(name);
    const found = readWithin({ [name]: value }, members, position, () => true);
    if (!LIST_KEY.test(key)) return found.map((it) => ({ ...it, optional: it.unplaced }));
    isSummary ||= found.some((it) => SURE_LIST_KEY.test(key) || !it.unplaced);
    return found;
  });
  return isSummary ? errors : [...detail, ...errors];
}

/** Reads the errors in a report's lists, and whatever is certainly an error in other members. */
function readWithin(
  object: object,
  members: Members,
  position: Position,
  isWanted: (key: string) => boolean,
): ServerError[] {
  return Object.entries(object).flatMap(([name, value]) => {
    const key = normalizeName(name);
    if (!isObject(value) || !isWanted(key)) return [];
    // JSend has its errors in `data`.
    const isList = LIST_KEY.test(key) || (key === 'data' && members.get('status') === 'fail');
    if (!isList && NOISE.test(key)) return [];
    const isDoubtful = !isList || (position.isDoubtful && !key.endsWith('errors'));
    const path = isList ? position.path : [...position.path, ...stepsOf(name)];
    const call = callSteps(key, members) ?? position.call;
    // GraphQL's `extensions` holds all kinds of data, including lists of errors.
    if (key === 'extensions') {
      return readWithin(value, membersOf(value), position, (inner) => LIST_KEY.test(inner));
    }
    return readNode(value, { ...position, key, path, call, isDoubtful });
  });
}

/** A report's path is absolute, unless it is class-validator's child or repeats its own key. */
function joinPaths({ path, key }: Position, ownPath: string[]): string[] {
  if (key === 'children') return [...path, ...ownPath];
  return `.${path.join('.')}`.endsWith(`.${ownPath.join('.')}`) ? path : ownPath;
}

/**
 * Returns the errors in a response body, which is parsed JSON or else text. A body without a list
 * of errors gives its own message. An HTML page gives nothing.
 */
export function readErrors(body: unknown): ServerError[] {
  if (typeof body === 'string') {
    return isText(body) && isReadable(body) ? [{ path: [], message: body.trim() }] : [];
  }
  return readNode(body, { path: [], key: '', parents: [] });
}
