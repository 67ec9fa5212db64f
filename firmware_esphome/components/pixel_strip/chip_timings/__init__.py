"""RMT timings from chip profiles: a data file for each chip in `profiles/`, and the solver that turns it into ticks."""
