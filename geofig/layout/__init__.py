"""Scene + style → page: scales, axes, typeset text, placed labels, arrowheads and hatching."""
