"""Outage with lognormal shadowing or a minimum power, where the contour of the MGF fails."""
