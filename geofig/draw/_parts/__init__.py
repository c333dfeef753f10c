"""The parts that constructions share."""
