/** What `fetchJson` rejects with when the server answers, but not with what was asked for. */
export interface ResponseError extends Error {
  status: number;
  /** The body, parsed if it was JSON. */
  body: unknown;
}

/**
 * Fetches JSON. It rejects on a status outside 200–299 or a body that is not JSON, with a message
 * that names the URL and the cause. An empty body gives `null`. `Value` is not checked.
 */
export async function fetchJson<Value = unknown>(
  url: string | URL,
  init?: RequestInit,
): Promise<Value> {
  const failure = (why: string, cause?: unknown): Error =>
    new Error(`${init?.method ?? 'GET'} ${url.toString()} failed: ${why}`, { cause });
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
  const refusal = `${status} ${statusText}`.trim();
  const responseError = (why: string, body: unknown): ResponseError =>
    Object.assign(failure(why), { status, body });
  let body: Value;
  try {
    body = JSON.parse(text.trim() || 'null');
  } catch {
    const type = response.headers.get('Content-Type') ?? 'of no stated type';
    throw responseError(ok ? `the body is not JSON (it is ${type})` : refusal, text);
  }
  if (!ok) throw responseError(refusal, body);
  return body;
}
