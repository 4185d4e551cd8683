"""The sizes of paper."""

# Width and height in millimetres, lying, in the order of the PAPER parameter.
PAPERS = {"A4": (297.0, 210.0), "A3": (420.0, 297.0), "Letter": (279.4, 215.9)}
MARGIN = 12.0
