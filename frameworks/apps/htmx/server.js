import { readFileSync } from 'node:fs';

const template = readFileSync(new URL('order-form.html', import.meta.url), 'utf8');
const escape = (text) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
const form = (values) => template.replace(/{{(\w+)}}/g, (_, name) => escape(values[name] ?? ''));

/** The app's pages. `htmx` is the name of its package. */
export const pages = (htmx) => ({
  '/': `<!doctype html><html lang="en"><title>Order</title>
    <script src="/node_modules/${htmx}/dist/htmx.min.js"></script>
    <script type="module" src="/built/shop.js"></script>
    <main hx-get="/orders/new" hx-trigger="load"></main>`,
  '/orders/new': form({ price: '1234.5', city: '2' }),
  '/orders': (posted) =>
    posted.price > 5000
      ? form({ ...posted, error: 'Over your limit.' })
      : '<p id="done">Saved.</p>',
});
