"""The algorithms: plain values in, plain values out."""
