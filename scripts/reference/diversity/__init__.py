"""Outage with several antennas: the distribution after combining, averaged over all the rest."""
