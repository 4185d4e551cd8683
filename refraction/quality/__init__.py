"""Finding what is wrong with a survey."""
