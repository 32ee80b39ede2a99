/** The English texts of `<f-ajax>` and `showErrors`. */
export const ajaxMessages = {
  'save.failed': 'Saving failed.',
  'save.status': 'Saving failed; the server answered {status}.',
  'save.unknown': 'No answer came from the server, so it is not known whether this was saved.',
  'save.redirected': 'This may not have been saved. You may need to sign in again.',
  'save.unsent': 'Your latest changes have not been saved yet.',
  'save.sent': 'This form has been sent.',
  'save.conflict': 'Someone else has changed this since you opened it, so it was not saved.',
  'save.uploading': 'Uploading…',
  'load.again': 'Load again',
  'load.discarded': 'Unsaved changes to another record were discarded.',
  'load.failed': 'The form could not be loaded; no answer came from the server.',
  'load.status': 'The form could not be loaded; the server answered {status}.',
  'load.unreadable': 'The form could not be loaded; the server’s answer could not be read.',
};
