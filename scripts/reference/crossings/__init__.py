"""How often a link falls into outage, by Rice's formula in the real domain."""
