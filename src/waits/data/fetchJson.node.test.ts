import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, expect, test } from 'vitest';
import { fetchJson } from './fetchJson';

const server = createServer((request, response) => {
  const query = new URL(request.url!, 'http://localhost').searchParams;
  if (query.has('hangUp')) return void response.destroy();
  response.writeHead(Number(query.get('status') ?? 200), {
    'Content-Type': query.get('type') ?? 'text/html',
  });
  response.end(query.get('body') ?? JSON.stringify(request.headers.accept));
}).listen(0, '127.0.0.1');
await once(server, 'listening');
afterAll(() => void server.close());

const url = (query: Record<string, string>) =>
  `http://127.0.0.1:${(server.address() as AddressInfo).port}/?${new URLSearchParams(query).toString()}`;

test.each([
  ['{"a":"é"}', { a: 'é' }],
  ['\uFEFF[1]\r\n', [1]],
  ['0', 0],
  ['', null],
  [' \n', null],
])('reads the body %j', async (body, value) => {
  expect(await fetchJson(url({ body }))).toEqual(value);
});

test('asks for JSON unless told otherwise', async () => {
  expect(await fetchJson(url({}))).toBe('application/json');
  expect(await fetchJson(url({}), { headers: { accept: 'text/own' } })).toBe('text/own');
});

test.each<[Record<string, string>, string, object]>([
  [{ status: '404', body: '{"why":1}' }, '404 Not Found', { status: 404, body: { why: 1 } }],
  [{ status: '502', body: '<html>' }, '502 Bad Gateway', { status: 502, body: '<html>' }],
  [
    {
      status: '403',
      type: 'application/problem+json',
      body: '{"title":"No","detail":"Your trial has ended."}',
    },
    '403 Forbidden. Your trial has ended.',
    { status: 403 },
  ],
  [
    { status: '422', body: '{"errors":[{"message":"Too long"}]}' },
    '422 Unprocessable Entity. Too long',
    {},
  ],
  [
    { status: '429', type: 'text/plain', body: 'Slow down\n' },
    '429 Too Many Requests. Slow down',
    {},
  ],
  [
    { status: '500', type: 'text/plain', body: 'Error\n  at a.js' },
    '500 Internal Server Error',
    {},
  ],
  [
    { status: '404', body: '{"message":"Cannot GET /a?token=secret"}' },
    '404 Not Found. Cannot GET /a',
    {},
  ],
  [{ body: '<html>' }, 'the body is not JSON (it is text/html)', { status: 200 }],
  [{ hangUp: '' }, 'fetch failed', { cause: expect.any(TypeError) }],
])('names the URL and the cause for %j', async (query, cause, fields) => {
  const message = `GET ${url({}).replace('?', '')} failed: ${cause}`;
  await expect(fetchJson(url(query))).rejects.toMatchObject({ message, ...fields });
});

test('leaves an abort as it is', async () => {
  await expect(fetchJson(url({}), { signal: AbortSignal.abort() })).rejects.toMatchObject({
    name: 'AbortError',
  });
});

test.each([
  url({ token: 'secret' }).replace('//', '//secret:secret@'),
  `${url({ status: '401' })}#secret`,
  '/relative?secret',
  '/relative?token=top secret',
])('keeps the secrets of address %# out of the message', async (address) => {
  const { message } = await fetchJson<never>(address).catch((error: Error) => error);
  expect(message).toMatch(/^GET (http:\/\/127.0.0.1:\d+\/|\/relative) failed: /);
  expect(message).not.toContain('secret');
});
