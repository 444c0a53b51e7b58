# Nothing moves.
