"""Mean capacity and bit error rate."""
