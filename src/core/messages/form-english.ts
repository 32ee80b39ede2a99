/** The English texts of `<f-repeat>`. `{number}` counts from 1. */
export const rowMessages = {
  'row.added': 'Row {number} added.',
  'row.removed': 'Row {number} removed.',
  'row.moved': 'Moved to row {number}.',
  'row.unique': '{label}: another row has the same value.',
  'row.unmatched':
    'The rows have changed since you edited them, and not every change could be applied to its row. Check them before you save.',
};

/** The English texts of `<f-when>`. */
export const conditionMessages = {
  'setup.circle': '{label}: “{text}” depends on itself.',
};
