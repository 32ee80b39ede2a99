/** The English texts of `<f-file>`. */
export const fileMessages = {
  'file.drop': 'or drag and drop here',
  'file.type': '{label}: “{text}” is not of an allowed type: {types}',
  'file.size': '{label}: “{text}” is larger than {maximum}.',
  'file.total': '{label}: with “{text}”, the files together are larger than {maximum}.',
  'file.count': '{label}: “{text}” is one file too many; the limit is {maximum}.',
  'file.folder': '{label}: “{text}” is a folder, not a file.',
  'file.lost': '{label}: “{text}” is no longer attached. Please choose it again.',
};
