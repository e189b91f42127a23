import type { RequestListener } from 'node:http';

const HARBOURS = { Brest: 4.1, Dover: 3.6, Halifax: 1.2 };

/** Tide gauges that a visitor can break. `/switch` tells their state, and a POST to `/switch?state=…` sets it. */
export function tidesApi(): RequestListener {
  let state = 'on';
  return (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', 'http://localhost');
    if (pathname === '/switch') {
      if (request.method === 'POST') state = searchParams.get('state') ?? state;
      return response.end(state);
    }
    if (state === 'off') return request.socket.destroy();

    const readAt = new Date().toISOString();
    const tides: Record<string, unknown>[] = Object.entries(HARBOURS).map(([harbour, metres]) => ({
      id: harbour.toLowerCase(),
      harbour,
      metres,
      readAt,
    }));
    if (state === 'wrong') {
      tides[0] = { ...tides[0], metres: 'high' };
      tides[2] = { ...tides[2], harbour: undefined };
    }
    return response.setHeader('content-type', 'application/json').end(JSON.stringify(tides));
  };
}
