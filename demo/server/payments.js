// Stands in for the checkout's payment service. Nothing is charged, and no card is stored.
import { createHash } from 'node:crypto';
import { json, readJson } from './http.js';

const DECLINED = '4000000000000002';
const MAX_KEYS = 1000;

/** The digest of each order that has been paid, by its `Idempotency-Key`. */
const paid = new Map();

export async function pay(request) {
  const order = await readJson(request);
  const key = request.headers['idempotency-key'];
  const digest = createHash('sha256').update(JSON.stringify(order)).digest('hex');
  if (paid.get(key) === digest) return json({ paid: true, repeated: true });
  if (paid.has(key)) return json({ detail: 'Your first try has been paid already.' }, 422);
  if (order?.card?.number === DECLINED)
    return json({ errors: { 'card.number': ['The bank declined this card.'] } }, 422);
  if (key) paid.set(key, digest);
  if (paid.size > MAX_KEYS) paid.delete(paid.keys().next().value);
  return json({ paid: true });
}
