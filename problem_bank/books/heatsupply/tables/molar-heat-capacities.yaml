title: [Молярні теплоємності газів за кінетичною теорією, Molar heat capacities of gases by kinetic theory]
place: [Додаток 3, Appendix 3]
columns:
  atoms: {symbol: [Атомів у молекулі, Atoms in a molecule]}
  cv: {symbol: μc_v, unit: kJ/(kmol*K)}
  cp: {symbol: μc_p, unit: kJ/(kmol*K)}
identities: [k == cp / cv, cp == cv + R_universal]
