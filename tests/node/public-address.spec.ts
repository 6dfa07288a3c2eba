// Nothing here makes a request. The blocks are those of IANA's registries of special-purpose addresses.

import { expect, test } from "@playwright/test";
import { isPublic } from "../../www/src/share/public-address.js";

const PRIVATE = {
  loopback: "127.0.0.1 127.255.255.254 127.1 2130706433 0x7f.0.0.1 0177.0.0.1 [::1] [0:0:0:0:0:0:0:1]",
  unspecified: "0.0.0.0 0 [::]",
  private:
    "10.0.0.0 10.255.255.255 172.16.0.0 172.31.255.255 192.168.0.0 192.168.255.255 [fc00::1] [fdab:1::2]",
  "link-local": "169.254.0.1 169.254.255.255 [fe80::1] [febf::1] [fec0::1]",
  "carrier-grade NAT": "100.64.0.0 100.127.255.255",
  "IPv4-mapped": "[::ffff:127.0.0.1] [::ffff:192.168.1.5] [::ffff:a00:1]",
  reserved:
    "192.0.2.1 198.18.0.1 198.19.255.255 203.0.113.9 224.0.0.1 255.255.255.255 [2001:db8::1] [ff02::1]",
  "local name":
    "localhost LOCALHOST localhost. app.localhost mac.local Mac.Local. lab-pc pc.lan pc.home.arpa",
  "developer’s name":
    "host.docker.internal course.test localhost.localdomain 127.0.0.1.nip.io app.localtest.me",
};

const PUBLIC = {
  "neighbour of a private block":
    "9.255.255.255 11.0.0.0 100.63.255.255 100.128.0.0 126.255.255.255 128.0.0.0 169.253.255.255 169.255.0.0 " +
    "172.15.255.255 172.32.0.0 192.167.255.255 192.169.0.0 198.17.255.255 198.20.0.0 223.255.255.255",
  "global IPv6": "[2001:db9::1] [2606:4700::1] [2a00::1]",
  name: "example.org example.org. localhost.example.org local.example.org 10.example.org 192.168.1.5.example.org x.milan",
};

for (const [kinds, expected] of [
  [PRIVATE, false],
  [PUBLIC, true],
])
  for (const [kind, hosts] of Object.entries(kinds))
    test(`${kind}: ${expected ? "public" : "not public"}`, () => {
      for (const host of hosts.split(" "))
        for (const address of [
          `http://${host}/`,
          `https://user@${host}:8443/a.local/embed.js?localhost#10.0.0.1`,
        ])
          expect(isPublic(address), address).toBe(expected);
    });

test("what is not on the web is not public", () => {
  for (const address of ["", "file:///notes/calculator.html", "about:srcdoc", "blob:https://example.org/1"])
    expect(isPublic(address), address).toBe(false);
});
