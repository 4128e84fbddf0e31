/** The panel's door. Any web page can send requests to loopback, so each must prove where it is from. */
import { timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { logOf, RECORDING_NAME } from '@pci-dmc/core/internal';
import { WebSocketServer } from 'ws';
import { CommandError, messageOf } from '../failures.js';
import { Panel, type PanelSubject } from './panel.js';
import { newSecret } from './secret.js';

const LOOPBACK = '127.0.0.1';
const MAX_VIEWERS = 16;
const MAX_REQUEST_BYTES = 4096;

const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>dmc panel</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="panel-page.css">
<script defer src="panel-page.js"></script>
<body></body>
</html>
`;

const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:; frame-ancestors 'none'",
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

export interface PanelServer extends Disposable {
  /** With its secret. */
  readonly url: string;
}

/** The path below the secret, if a request has that and comes from the panel's own page. */
function admittedPath(
  { url = '', headers, socket }: IncomingMessage,
  secret: string,
): string | undefined {
  const { host = '', origin = `http://${host}` } = headers;
  // A foreign Host is a name that somebody has pointed at loopback.
  const hosts = [LOOPBACK, 'localhost'].map(
    (name) => new URL(`http://${name}:${socket.localPort}`).host,
  );
  if (!hosts.includes(host) || origin !== `http://${host}`) return undefined;
  const wanted = Buffer.from(`/${secret}/`);
  const given = Buffer.from(url).subarray(0, wanted.length);
  const matches = given.length === wanted.length && timingSafeEqual(given, wanted);
  return matches ? url.slice(wanted.length).split('?')[0] : undefined;
}

/** Port 0 takes any that is free. `assets` is the folder of the built page. */
export async function servePanel(
  subject: PanelSubject,
  assets: URL,
  { port = 0, secret = newSecret() } = {},
): Promise<PanelServer> {
  const built = (name: string): string => readFileSync(new URL(name, assets), 'utf8');
  const files = new Map([
    ['', { type: 'text/html', text: PAGE }],
    ['panel-page.js', { type: 'text/javascript', text: built('panel-page.js') }],
    ['panel-page.css', { type: 'text/css', text: built('panel-page.css') }],
  ]);
  const panel = new Panel(subject);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_REQUEST_BYTES });

  async function fileAt(path: string): Promise<{ type: string; text: string } | undefined> {
    const [log, name = ''] = [logOf(subject.system), /^recordings\/(.*)/.exec(path)?.[1]];
    if (!log || !RECORDING_NAME.test(name)) return files.get(path);
    return readFile(join(log.folder, name), 'utf8').then(
      (text) => ({ type: 'text/csv', text }),
      () => undefined,
    );
  }

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = admittedPath(request, secret);
    const file = path === undefined ? undefined : await fileAt(path);
    const {
      type = 'text/plain',
      text = 'Open the whole address that "dmc serve --panel" printed.\n',
    } = file ?? {};
    const status = file ? 200 : path === undefined ? 403 : 404;
    response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(text);
  }

  const server = createServer((request, response) => void answer(request, response));
  server.maxConnections = 8 * MAX_VIEWERS;
  server.on('upgrade', (request, socket, head) => {
    const refuse = (status: string): void => {
      socket.on('error', () => undefined);
      socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
    };
    if (admittedPath(request, secret) !== 'socket') refuse('403 Forbidden');
    else if (panel.viewerCount >= MAX_VIEWERS) refuse('503 Service Unavailable');
    else sockets.handleUpgrade(request, socket, head, (opened) => panel.admit(opened));
  });

  await once(server.listen(port, LOOPBACK), 'listening').catch((error: unknown) => {
    throw new CommandError(`The panel cannot listen on port ${port}: ${messageOf(error)}`);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${secret}/`,
    [Symbol.dispose]() {
      panel.close();
      for (const socket of sockets.clients) socket.terminate();
      server.close().closeAllConnections();
    },
  };
}
