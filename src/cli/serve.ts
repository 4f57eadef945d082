import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';
import sirv from 'sirv';
import { BitloomError } from '../engine/index.ts';
import { checkIsBuilt, coursePages, readCourseIn, SITE } from './course.ts';

const THIS_COMPUTER = '127.0.0.1';
const EVERY_ADDRESS = '0.0.0.0';

/** A steady port keeps the browser's drafts, which are stored by address. */
export const DEFAULT_PORT = 4173;

export interface ServeOptions {
  port?: number;
  /** True for every address of this computer. */
  host?: string | true;
  course?: string;
}

function handlerFor(pages: Record<string, string>): RequestListener {
  // `dev` looks files up on each request, so a rebuild does not leave the server with a stale list.
  const site = sirv(SITE, { dev: true, etag: true });
  return (request, response) => {
    const name = (request.url ?? '').replace(/^\/|\?.*/g, '') || 'index.html';
    if (!Object.hasOwn(pages, name)) return site(request, response);
    const type = name.endsWith('.js') ? 'text/javascript' : 'text/html';
    response
      .writeHead(200, { 'Content-Type': `${type};charset=utf-8`, 'Cache-Control': 'no-cache' })
      .end(pages[name]);
  };
}

async function listen(handler: RequestListener, port: number, host: string): Promise<number> {
  const server = createServer(handler).listen(port, host);
  try {
    await once(server, 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRNOTAVAIL' || code === 'ENOTFOUND' || code === 'EAI_AGAIN')
      throw new BitloomError(
        `${host} is not an address of this computer. Give --host alone to use them all.`,
      );
    const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${message})`;
    throw new BitloomError(`Port ${port} ${cause}. Choose another with --port.`);
  }
  return (server.address() as AddressInfo).port;
}

function classroomLines(port: number): string[] {
  const addresses = Object.values(networkInterfaces())
    .flatMap((each) => each ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal);
  if (addresses.length === 0) return ['This computer is on no network, so no student can reach it.'];
  return [
    ...addresses.map(({ address }) => `Students on this network can open http://${address}:${port}/`),
    'Anyone on the network can open it until you stop this command. It only sends the explorer, and takes nothing in.',
  ];
}

/** Serves the built explorer, and returns the lines that say where. With no port given, a busy default gives way to a free one. */
export async function serve({ port: wanted, host = THIS_COMPUTER, course }: ServeOptions): Promise<string[]> {
  checkIsBuilt();
  const handler = handlerFor(course === undefined ? {} : coursePages(await readCourseIn(course)));
  const address = host === true ? EVERY_ADDRESS : host;
  const on = (number: number) => listen(handler, number, address);
  const port = await (wanted === undefined ? on(DEFAULT_PORT).catch(() => on(0)) : on(wanted));
  const name = address === EVERY_ADDRESS ? THIS_COMPUTER : address.includes(':') ? `[${address}]` : address;
  return [
    `Bitloom is at http://${name}:${port}/`,
    ...(address === EVERY_ADDRESS ? classroomLines(port) : []),
  ];
}
