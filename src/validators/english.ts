/** The English texts of the built-in validators. */
export const validatorMessages = {
  'length.minimum': {
    one: '{label} must have at least {count} character.',
    other: '{label} must have at least {count} characters.',
  },
  'length.maximum': {
    one: '{label} must have at most {count} character.',
    other: '{label} must have at most {count} characters.',
  },
  'items.minimum': {
    one: '{label} must have at least {count} item.',
    other: '{label} must have at least {count} items.',
  },
  'items.maximum': {
    one: '{label} must have at most {count} item.',
    other: '{label} must have at most {count} items.',
  },
  'range.minimum': '{label} must be at least {minimum}.',
  'range.maximum': '{label} must be at most {maximum}.',
  'range.earliest': '{label} must be {minimum} or later.',
  'range.latest': '{label} must be {maximum} or earlier.',
  'range.between': '{label} must be between {minimum} and {maximum}.',
  'range.type': '{label}: “{text}” cannot be compared with {bound}.',
  regex: '{label}: “{text}” is not in the expected format.',
  'digits.integer': {
    one: '{label} must have at most {count} digit before the decimal mark.',
    other: '{label} must have at most {count} digits before the decimal mark.',
  },
  'digits.fraction': {
    one: '{label} must have at most {count} decimal place.',
    other: '{label} must have at most {count} decimal places.',
  },
  'digits.type': '{label}: “{text}” is not a number.',
  'setup.bounds': '{label}: the minimum {minimum} is above the maximum {maximum}.',
};
