"""Physics as plain functions of floats, one module a topic. Units are SI, with °C for `t` and kelvins for `T`."""
