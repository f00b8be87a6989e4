title: [Гази за нормальних умов, Gases at normal conditions]
place: [Додаток 5, Appendix 5]
columns:
  gas: {symbol: [Газ, Gas]}
  mu: {symbol: μ, unit: kg/kmol}
  rho: {symbol: ρ, unit: kg/cm^3}
  v_mu: {symbol: v_μ, unit: m^3/kg}
  R: {unit: J/(kg*K)}
identities: [mu == molar_mass(gas), R == R_universal / mu, rho == mu / v_mu]
corrections:
  - column: rho
    unit: kg/m^3
    reason: ["Густини подано в кг/м³, а в заголовку стоїть кг/см³.", "The densities are in kg/m³, but the heading says kg/cm³."]
  - column: v_mu
    unit: m^3/kmol
    reason: ["Об’єм кіломоля вимірюють у м³/кмоль, а в заголовку стоїть м³/кг.", "A kilomole’s volume is in m³/kmol, but the heading says m³/kg."]
  - column: mu
    row: Ar
    value: "39,944"
    reason: ["Газовій сталій 208,2 Дж/(кг·К) у тому самому рядку відповідає 39,94 кг/кмоль.", "The same row’s gas constant, 208.2 J/(kg·K), goes with 39.94 kg/kmol."]
