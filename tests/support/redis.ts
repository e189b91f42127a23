import { tmpdir } from 'node:os';
import { onTestFinished, type TestContext } from 'vitest';
import { freePort } from '../servers/listen.ts';
import { start } from './process.ts';
import { needs, onPath } from './programs.ts';

/** A real Redis on loopback that saves nothing, and lives as long as the test. */
export async function startRedis(context: TestContext) {
  const program = needs(context, onPath('redis-server'), 'redis-server');
  const port = String(await freePort());

  const password = 'Zq9-redis-password';
  const args = ['--bind', '127.0.0.1', '--port', port, '--save', '', '--requirepass', password];
  let server: ReturnType<typeof start>;
  const redis = {
    url: `redis://:${password}@127.0.0.1:${port}`,
    password,
    async start() {
      server = start(program, args, tmpdir());
      await server.printed(/Ready to accept connections/);
    },
    stop: () => server.stop('SIGKILL'),
    /** Its connections stay open, and get no answer. */
    hang: () => server.child.kill('SIGSTOP'),
  };
  onTestFinished(async () => void (await redis.stop()));
  await redis.start();
  return redis;
}
