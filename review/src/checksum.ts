/** A short fingerprint of `text`. Share links that people have stored end in it, so it may not change. */
export function checksum(text: string): string {
  return text
    .split('')
    .reduce((sum, letter) => (Math.imul(sum, 33) + letter.charCodeAt(0)) >>> 0, 5381)
    .toString(36);
}
