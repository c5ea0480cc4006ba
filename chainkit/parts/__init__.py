"""The parts that are ordered with a chain: stock sprockets, their hubs, taper bushes and keys."""
