"""An instructor's own problems and books as files: reading, packing and trying them. Nothing here knows Django."""
