import { LoaderError } from '../../errors/loader-error.ts';
import { hash } from '../../text/hash.ts';
import type { Secrets, Selector } from '../credentials/secrets.ts';
import type { Exchange, SavedExchange } from '../requests/exchange.ts';
import type { SavedPart, SavedReply, Snapshot } from './snapshot.ts';

/** Ends a replay that asks for a reply which the saved run did not get. */
export class NotRecorded extends LoaderError {
  constructor() {
    super('UNAVAILABLE', 'The cache lacks a reply', { hint: 'Load again when the source is up.' });
  }
}

/** A request, and the selectors in its own headers. */
export type ReplyName = [signature: string, ...Selector[]];

type Fetcher<Value> = (saved: SavedExchange | undefined) => Promise<{ exchange: Exchange; value: Value }>;

/** One run of one part. It either records every reply or replays every reply, and so never mixes two runs. */
export class Recording {
  readonly replies: Record<string, SavedReply> = {};
  readonly #snapshot: Snapshot;
  readonly #secrets: Secrets;
  readonly #previous: SavedPart | undefined;
  readonly #replaying: boolean;

  constructor(snapshot: Snapshot, secrets: Secrets, previous: SavedPart | undefined, replaying: boolean) {
    this.#snapshot = snapshot;
    this.#secrets = secrets;
    this.#previous = previous;
    this.#replaying = replaying;
  }

  async take<Value>(
    name: ReplyName,
    replay: (exchange: Exchange) => Value,
    fetchReply: Fetcher<Value>,
  ): Promise<Value> {
    const key = await hash(name.join('\n'));
    const previous = this.#previous?.replies[key];
    const saved = previous && this.#open(previous);

    if (this.#replaying) {
      const text = await saved?.readText();
      if (!saved || text === undefined) throw new NotRecorded();
      return replay({ ...saved, text });
    }

    const { exchange, value } = await fetchReply(saved);
    const { url, status, headers, text, assumedHeaders } = exchange;
    const body =
      previous && assumedHeaders ? previous.body : await this.#snapshot.writeBody(this.#secrets.conceal(text));
    const stated = Date.parse(headers.find(([header]) => header === 'last-modified')?.[1] ?? '');
    const conceal = (part: string): string => this.#secrets.conceal(part);
    this.replies[key] = {
      url: conceal(url),
      status,
      headers: headers.map(([header, content]) => [header, conceal(content)]),
      body,
      modifiedAt: stated || (previous?.body === body ? previous.modifiedAt : Date.now()),
    };
    return value;
  }

  /** Records a value that did not come through HTTP, as if it were a reply. */
  remember<Value>(name: string, compute: () => Promise<Value>): Promise<Value> {
    const read = ({ text }: Exchange): Value => JSON.parse(text).value;
    return this.take([`remember ${name}`], read, async () => {
      const exchange = { url: '', status: 0, headers: [], text: JSON.stringify({ value: await compute() }) };
      // Read back, so that the first run sees just what a replay will.
      return { exchange, value: read(exchange) };
    });
  }

  #open(reply: SavedReply): SavedExchange | undefined {
    const url = this.#secrets.reveal(reply.url);
    const headers = reply.headers.map(([name, value]) => [name, this.#secrets.reveal(value)]);
    if (url === undefined || headers.some(([, value]) => value === undefined)) return undefined;
    const readText = async (): Promise<string | undefined> => {
      const text = await this.#snapshot.readBody(reply.body);
      return text && this.#secrets.reveal(text);
    };
    return { url, status: reply.status, headers: headers as [string, string][], readText };
  }
}

/** Sends every request, and keeps no reply. */
export const UNRECORDED: Pick<Recording, 'take'> = {
  take: async (_name, _replay, fetchReply) => (await fetchReply(undefined)).value,
};

/** For a replay in an outage, which must not wait for the network again. */
export const OFFLINE: Pick<Recording, 'take'> = { take: () => Promise.reject(new NotRecorded()) };
