import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { type AddressInfo, connect } from 'node:net';

export interface Seen {
  method: string;
  url: string;
  headers: Record<string, string>;
  status?: number;
}

/** Serves `handler` on loopback, and notes each request. */
export async function listen(handler: RequestListener, port = 0) {
  const requests: Seen[] = [];
  const server = createServer((request, response) => {
    const seen = { method: request.method, url: request.url, headers: { ...request.headers } } as Seen;
    requests.push(seen);
    const writeHead = response.writeHead;
    response.writeHead = function (status, ...rest) {
      seen.status = status;
      return writeHead.call(this, status, ...rest);
    };
    handler(request, response);
  });
  // Closing an idle connection can cross with the client's next request, which then fails for no reason.
  server.keepAliveTimeout = 0;
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, '127.0.0.1', resolve));
  const { port: bound } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${bound}`,
    requests,
    /** The requests since the last call. */
    take: () => requests.splice(0),
    /**
     * Tests close a server to play an outage, so its port must not pass to the server of a test that runs beside it.
     * The system holds a port back for a while after the server's side has ended a connection, hence the last one.
     */
    async close() {
      if (!server.listening) return;
      const accepted = once(server, 'connection');
      connect(bound, '127.0.0.1')
        .on('error', () => {})
        .resume();
      await accepted;
      server.closeAllConnections();
      await new Promise<void>((resolve) => server.close(() => resolve()));
    },
  };
}

/** A port that nothing listens on, for a server that cannot pick its own. */
export async function freePort(): Promise<number> {
  const probe = await listen(() => {});
  await probe.close();
  return Number(new URL(probe.url).port);
}

export async function bodyOf(request): Promise<string> {
  return Buffer.concat(await request.toArray()).toString();
}
