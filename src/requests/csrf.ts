const meta = (name: string) =>
  globalThis.document?.querySelector(`meta[name="${name}"]`)?.getAttribute('content');

function cookie(name: string): string | undefined {
  try {
    const pairs = globalThis.document?.cookie.split(/;\s*/);
    const pair = pairs?.find((it) => it.startsWith(`${name}=`));
    // Laravel's token ends in an encoded `=`.
    return pair && decodeURIComponent(pair.slice(name.length + 1).replace(/^"(.*)"$/, '$1'));
  } catch {
    // A sandboxed frame may not read cookies, and a malformed cookie is not a token.
    return undefined;
  }
}

/** Whether an input holds a CSRF token, which is the session's rather than the record's. */
export const isTokenName = (name: string): boolean =>
  /csrf|xsrf|^(_|authenticity_|__RequestVerification)token$/i.test(name);

/** The input that holds Spring Security's token. */
export const SPRING_TOKEN = '_csrf';

/**
 * Returns the CSRF tokens of the page and the submitted form, in the headers that their frameworks
 * expect. Few frameworks read a token from JSON, or from the body of a PUT.
 * @param isFormPost Whether the request is a POST whose body is the form's entries.
 */
export function csrfHeaders(entries?: FormData, isFormPost?: boolean): Record<string, string> {
  const input = (name: string) => entries?.get(name);
  const spring = input(SPRING_TOKEN);
  const laravel = input('_token');
  const rails = input('authenticity_token');
  const aspNet = input('__RequestVerificationToken');
  // Laravel's cookie is encrypted, so its input cannot stand in for the cookie as the others can.
  const angular = !laravel && cookie('XSRF-TOKEN');
  const tokens = [
    // Rails, Laravel and Phoenix. A Rails form's own token is valid only for its action and method.
    ['x-csrf-token', laravel || meta('csrf-token') || rails],
    // Laravel, and Spring or any other server that is set up for Angular. Spring reads this header
    // before the form's entry, and may expect the two in different encodings.
    ['x-xsrf-token', spring ? !isFormPost && spring : angular && (aspNet || rails || angular)],
    // Django
    ['x-csrftoken', input('csrfmiddlewaretoken') || cookie('csrftoken')],
    // ASP.NET
    ['requestverificationtoken', aspNet],
    // Spring Security's templates
    [meta('_csrf_header')?.toLowerCase() || 'x-csrf-token', spring || meta('_csrf')],
  ];
  return Object.fromEntries(tokens.filter(([, token]) => token));
}
