// Whether students can be expected to reach an address that their lecturer can.

/** IPv4 blocks that the internet does not route, each as its first address and the length of its prefix. */
const PRIVATE_BLOCKS: [string, number][] = [
  ["0.0.0.0", 8], // this host
  ["10.0.0.0", 8],
  ["100.64.0.0", 10], // behind a carrier's NAT
  ["127.0.0.0", 8], // loopback
  ["169.254.0.0", 16], // link-local
  ["172.16.0.0", 12],
  ["192.0.0.0", 24], // protocol assignments
  ["192.0.2.0", 24], // documentation
  ["192.168.0.0", 16],
  ["198.18.0.0", 15], // benchmarks
  ["198.51.100.0", 24], // documentation
  ["203.0.113.0", 24], // documentation
  ["224.0.0.0", 3], // multicast and reserved
];

/** Endings that are reserved or customary for names on one machine or one network. */
const PRIVATE_NAME = /\.(localhost|localdomain|local|internal|intranet|private|corp|home|lan|arpa|test)$/;

/** Public services whose names lead back to a developer's own machine. */
const DEVELOPER_NAME = /(^|\.)(localtest\.me|lvh\.me|nip\.io|sslip\.io)$/;

const asNumber = (ipv4: string): number => ipv4.split(".").reduce((sum, byte) => 256 * sum + Number(byte), 0);

const isPublicIpv4 = (host: string): boolean =>
  !PRIVATE_BLOCKS.some(([first, length]) => (asNumber(host) ^ asNumber(first)) >>> (32 - length) === 0);

/** Only 2000::/3 is routed, less the block for documentation. */
const isPublicIpv6 = (host: string): boolean => /^\[(?!2001:db8:)[23][\da-f]{3}:/.test(host);

export function isPublic(address: string): boolean {
  if (!/^https?:\/\//i.test(address)) return false;
  // Parsing gives each host one spelling, so that `127.1` and `0x7f000001` are `127.0.0.1`.
  const host = new URL(address).hostname.replace(/\.$/, "");
  if (host.startsWith("[")) return isPublicIpv6(host);
  if (/^[\d.]+$/.test(host)) return isPublicIpv4(host);
  return host.includes(".") && !PRIVATE_NAME.test(host) && !DEVELOPER_NAME.test(host);
}
