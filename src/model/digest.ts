/**
 * A short fingerprint of a text, to tell later whether it has changed. It is not cryptographic, so
 * never store the digest of a secret.
 */
export function digest(text: string): string {
  let [low, high] = [0x811c9dc5, 0x2545f491];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (high >>> 15) ^ low, 0x9e3779b1);
  }
  return `${(high >>> 0).toString(36)}.${(low >>> 0).toString(36)}`;
}
