import assert from 'node:assert/strict';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { isAllowedHost, isAllowedSocket, urlOf } from '../../src/node/host/addresses.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { makeProject } from '../support/project.js';

const project = makeProject({ 'tsconfig.json': tsconfig, 'src/note.ts': litElement('x-note') });

async function start(t, ...args) {
  const server = project.start(...args, '--port', '0');
  t.after(() => server.stop());
  return server.until(/http:\S+\//);
}

function ask(site, host): Promise<{ status: number; body: string }> {
  return new Promise((resolve, reject) => {
    get(`${site}catalog.json`, { headers: { host } }, async (response) =>
      resolve({ status: response.statusCode, body: await text(response) }),
    ).on('error', reject);
  });
}

function opensSocket(site, origin) {
  const headers = {
    origin,
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': '13',
    'sec-websocket-key': Buffer.alloc(16).toString('base64'),
  };
  return new Promise((resolve) => {
    get(`${site}wds`, { headers })
      .on('error', () => resolve(false))
      .on('upgrade', (_, socket) => {
        socket.destroy();
        resolve(true);
      });
  });
}

test("a server answers to loopback's names, to listed ones, and with --host to any IP address", () => {
  for (const host of ['localhost', 'LOCALHOST:80', 'a.localhost:6100', '127.0.0.1:6100', '[::1]:6100'])
    assert.ok(isAllowedHost(host), host);
  for (const host of [undefined, '', 'example.test', 'localhost.example.test', 'notlocalhost', '192.0.2.1'])
    assert.ok(!isAllowedHost(host), host);

  const listed = { allowHost: ['One.test', '.many.test'] };
  for (const host of ['one.test:6100', 'many.test', 'a.b.many.test'])
    assert.ok(isAllowedHost(host, listed), host);
  for (const host of ['a.one.test', 'toomany.test', '192.0.2.1'])
    assert.ok(!isAllowedHost(host, listed), host);

  const open = { host: '0.0.0.0' };
  for (const host of ['192.0.2.1:6100', '[2001:db8::1]:6100']) assert.ok(isAllowedHost(host, open), host);
  assert.ok(!isAllowedHost('example.test', open));
});

test("a socket is for the server's own pages", () => {
  const open = { host: '0.0.0.0' };
  const host = '192.0.2.1:6100';
  assert.ok(isAllowedSocket({ host, origin: `http://${host}` }, open));
  for (const origin of [undefined, 'null', 'http://192.0.2.2:6100', 'http://example.test'])
    assert.ok(!isAllowedSocket({ host, origin }, open), origin);
});

test('the URL that is printed opens on this machine', () => {
  assert.deepEqual(
    ['0.0.0.0', '::', '::1', '192.0.2.1'].map((address) => urlOf(address, 1)),
    ['http://127.0.0.1:1/', 'http://127.0.0.1:1/', 'http://[::1]:1/', 'http://192.0.2.1:1/'],
  );
});

test('dev says why it refuses a name, and answers to one that is allowed', async (t) => {
  const site = await start(t, 'dev', '--host', '127.0.0.1', '--allow-host', 'catalog.example.test');
  assert.equal((await ask(site, 'catalog.example.test')).status, 200);
  const refused = await ask(site, 'other.example.test:8080');
  assert.equal(refused.status, 403);
  assert.match(refused.body, /--allow-host other\.example\.test\n/);
  assert.equal(await opensSocket(site, 'https://catalog.example.test'), true);
  assert.equal(await opensSocket(site, 'https://other.example.test'), false);
});

test('preview answers to any name, so that a proxy can show it', async (t) => {
  await project.succeed('build');
  assert.equal((await ask(await start(t, 'preview'), 'catalog.example.test')).status, 200);
});

test('an empty address, or a URL in place of a name, is wrong usage', async () => {
  assert.equal((await project.tagbook('dev', '--host', '')).code, 2);
  assert.equal((await project.tagbook('dev', '--allow-host', 'http://example.test')).code, 2);
});
