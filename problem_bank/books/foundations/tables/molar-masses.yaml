title: [Молярні маси газів, Molar masses of gases]
place: ["Додаток, таблиця 1", "Appendix, table 1"]
columns:
  gas: {symbol: [Газ, Gas]}
  mu: {symbol: μ, unit: kg/kmol}
identities: [mu == molar_mass(gas)]
