title: [Молярні теплоємності газів, Molar heat capacities of gases]
place: ["Додаток, таблиця 2", "Appendix, table 2"]
columns:
  atoms: {symbol: [Атомів у молекулі, Atoms in a molecule]}
  cv: {symbol: μc_v, unit: kJ/(kmol*K)}
  cp: {symbol: μc_p, unit: kJ/(kmol*K)}
identities: [k == cp / cv, cp == cv + R_universal]
