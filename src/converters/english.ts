/** The English texts of every built-in converter but `number` and `dateTime`. */
export const converterMessages = {
  'number.range': '{label}: “{text}” is not between {minimum} and {maximum}.',
  'converter.boolean': '{label}: “{text}” is neither true nor false. Example: {example}',
  'converter.character': '{label}: “{text}” is not a single character.',
  'converter.uuid': '{label}: “{text}” is not a UUID. Example: {example}',
  'converter.enum': '{label}: “{text}” is not one of the choices. Example: {example}',
};
