"""A client of a host: the process that `dmc serve` starts."""
