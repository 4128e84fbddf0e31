/** The numbers of the host's protocol, which every client and the protocol's page take from here. */

export const PROTOCOL = {
  version: 1,
  /** Three U32: the size of the body, a code, and a tag that the reply repeats. */
  headerBytes: 12,
  maxBodyBytes: 2 ** 20,
  maxTextBytes: 4096,
  maxNameLength: 40,
  /** How long a client waits for a reply. */
  timeoutMs: 10_000,
  /** Lower codes are messages, and the rest are functions. */
  firstFunction: 256,
};

type Codes = Readonly<Record<string, string>>;

/** Each list is numbered from 1, so a new entry goes at its end. */
export const CODES: Readonly<Record<'Message' | 'Failure' | 'Notice', Codes>> = {
  Message: {
    hello: 'Takes a role, or makes this line the one for notices.',
    describe: 'Asks what the host serves, and to whom. It needs no hello.',
    stop: 'Stops every axis.',
    beat: 'Breaks the silence, as any request does.',
    recall: 'Asks what the host keeps about an axis.',
    remember: 'Has the host keep something about an axis.',
    register: 'Tells the host how to leave the machine if this client dies.',
    startSampling: 'Has the host sample axes.',
    takeSamples: 'Fetches the frames that a sampler has taken.',
    stopSampling: 'Ends a sampler. Its last frames can still be fetched.',
    feed: "Has the host keep a card's table filled, and steers that.",
    get: 'Reads a property of an object, or all its constants.',
    call: 'Calls a method of an object, or a function that one gave.',
    take: "Fetches the news: settled promises, calls of the client's functions, and credit.",
    push: 'Adds items to a list or a stream.',
    abort: 'Aborts a signal, or has a stream or a function of the client fail.',
    release: 'Has the host forget what the client no longer needs.',
    part: 'Fetches the next part of a reply that no frame could hold.',
  },
  Failure: {
    'bad-request': 'The request does not fit the protocol or the spec.',
    version: 'The host speaks another version of the protocol.',
    'control-taken': 'Another client has control.',
    'wrong-kind': 'A simulator was asked for and the card is real, or the other way round.',
    'watch-only': 'The client has no control, and the request needs it.',
    unsupported: 'The host or its library does not have the function.',
    failed: 'The library or the simulator threw an error.',
    lost: 'The host is closing.',
  },
  Notice: {
    interrupt: 'A node raised an interrupt.',
    stopped: "Somebody else stopped the client's axes.",
    news: 'There is news to take.',
  },
};

export function numbered(codes: Codes): { name: string; code: number; summary: string }[] {
  return Object.entries(codes).map(([name, summary], i) => ({ name, code: i + 1, summary }));
}
