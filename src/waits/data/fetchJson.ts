/** The error that `fetchJson` rejects with for a bad status, or for a body that is not JSON. */
export interface ResponseError extends Error {
  status: number;
  /** The body, parsed if it was JSON. */
  body: unknown;
}

/** Removes the query, fragment and credentials of `url` from `text`, since they may hold secrets. */
function withoutSecrets(text: string, url: string): string {
  const secrets = [/[?#][^]+/, /\?[^#]+/, /(?<=^[^?#/]*\/\/)[^/?#]*@/].map(
    (part) => part.exec(url)?.[0],
  );
  const plain = secrets.reduce<string>(
    (rest, secret) => (secret ? rest.split(secret).join('') : rest),
    text,
  );
  // A browser or server may quote the URL with other encoding, so also remove these by pattern.
  return plain.replace(/(?<=\/\/)[^\s/]*@|\?[^\s=]+=\S*/g, '');
}

/** The message in an error response: `detail` in problem+json, or a field that other APIs commonly use. */
function reasonIn(body: unknown, depth: number = 4): string {
  if (typeof body === 'string') return body.trim();
  if (typeof body !== 'object' || !body || depth === 0) return '';
  const fields = ['detail', 'message', 'error_description', 'errors', 'error', 'title', 0];
  return fields.map((field) => reasonIn(Reflect.get(body, field), depth - 1)).find(Boolean) ?? '';
}

/**
 * Fetches JSON. It rejects if the status is not 200–299 or the body is not JSON. The message has
 * the URL, without its query or credentials, and the reason. An empty body gives `null`. The data
 * is not validated against `Value`.
 */
export async function fetchJson<Value = unknown>(
  url: string | URL,
  init?: RequestInit,
): Promise<Value> {
  const failure = (why: string, cause?: unknown): Error => {
    const message = `${init?.method ?? 'GET'} ${url.toString()} failed: ${why}`;
    const error = new Error(withoutSecrets(message, url.toString()).slice(0, 500));
    return Object.assign(error, { cause });
  };
  const headers = new Headers(init?.headers);
  if (!headers.has('Accept')) headers.set('Accept', 'application/json');

  let response: Response;
  let text: string;
  try {
    response = await fetch(url, { ...init, headers });
    text = await response.text();
  } catch (cause) {
    if (init?.signal?.aborted) throw cause;
    throw failure(cause instanceof Error ? cause.message : 'no answer', cause);
  }

  const { ok, status, statusText } = response;
  const refusal = (reason: string): string =>
    `${status} ${statusText}`.trim() + (reason && reason !== statusText ? `. ${reason}` : '');
  const responseError = (why: string, body: unknown): ResponseError =>
    Object.assign(failure(why), { status, body });
  let body: Value;
  try {
    body = JSON.parse(text.trim() || 'null');
  } catch {
    const type = response.headers.get('Content-Type') ?? 'of no stated type';
    if (ok) throw responseError(`the body is not JSON (it is ${type})`, text);
    // Use one line of plain text as the reason. Anything longer is likely a page or a stack trace.
    const isLine = type.startsWith('text/plain') && !/[\n<]/.test(text.trim());
    throw responseError(refusal(isLine ? text.trim() : ''), text);
  }
  if (!ok) throw responseError(refusal(reasonIn(body)), body);
  return body;
}
