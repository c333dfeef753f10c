"""Page → bytes. Renderers make no decisions, so all formats show the same picture."""
