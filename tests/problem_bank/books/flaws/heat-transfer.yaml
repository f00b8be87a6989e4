problembook/triangular-duct: {out_of_range: book}
