import type { IncomingMessage } from 'node:http';
import { BlockList, isIP, isIPv6 } from 'node:net';

/** `server.trustedProxies`: the only peers whose word on the caller counts. */
export class TrustedProxies {
  private readonly ranges = new BlockList();

  constructor(ranges: readonly string[]) {
    for (const range of ranges) {
      const [address = '', bits] = range.split('/');
      this.ranges.addSubnet(
        address,
        Number(bits ?? (isIPv6(address) ? 128 : 32)),
        familyOf(address),
      );
    }
  }

  /** A header's value, if one of them sent the request. */
  header({ headers, socket }: IncomingMessage, name: string | undefined): string | undefined {
    if (name === undefined || !this.has(socket.remoteAddress)) return undefined;
    const value = headers[name.toLowerCase()];
    return typeof value === 'string' ? value : undefined;
  }

  /** The nearest address on the request's way that is not one of theirs. */
  callerOf(request: IncomingMessage): string {
    const before = this.header(request, 'x-forwarded-for')?.split(',') ?? [];
    const way = [...before.map((address) => address.trim()), request.socket.remoteAddress ?? ''];
    return (way.findLast((address) => !this.has(address)) ?? way[0] ?? '').slice(0, 64);
  }

  private has(address = ''): boolean {
    return isIP(address) !== 0 && this.ranges.check(address, familyOf(address));
  }
}

function familyOf(address: string): 'ipv4' | 'ipv6' {
  return isIPv6(address) ? 'ipv6' : 'ipv4';
}
