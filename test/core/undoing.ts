/** Collects registrations, and undoes them after each test of the enclosing suite. */
export function undoAfterEach(): (undo: () => void) => () => void {
  const undos: (() => void)[] = [];
  afterEach(() => undos.splice(0).forEach((undo) => undo()));
  return (undo) => {
    undos.push(undo);
    return undo;
  };
}
