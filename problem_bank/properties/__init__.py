"""Properties of substances: the books' tables, mended and as printed, and CoolProp, behind one interface."""
