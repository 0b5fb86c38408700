export interface TransportRequest {
  url: string;
  method: string;
  headers: Record<string, string>;
  body?: string | Uint8Array;
  signal: AbortSignal;
  /** One of thousands of downloads that carry no secret and are checked by hash. */
  isBulk?: boolean;
}

export interface TransportReply {
  status: number;
  /** Names are in lower case. */
  headers: Record<string, string | undefined>;
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** One HTTP exchange. It never follows a redirect or keeps a cookie; aborting the signal also ends the body. */
export type Transport = (request: TransportRequest) => Promise<TransportReply>;

/** For code that runs outside Electron: the operator's commands and the tests. */
export const nodeTransport: Transport = async ({ url, isBulk, ...init }) => {
  const response = await fetch(url, { ...init, redirect: 'manual' });
  // Taken at once: Node empties a body that nobody has begun to read when it collects the response.
  const body = response.body?.values() ?? [];
  return { status: response.status, headers: Object.fromEntries(response.headers), body };
};
