title: [Рідкий фреон R12 на лінії насичення, Saturated liquid R12]
place: ["Додаток, таблиця 8", "Appendix, table 8"]
fluid: R12
quality: 0
columns:
  t: {unit: degC, property: temperature}
  p: {unit: bar, property: pressure}
  rho: {symbol: ρ, unit: kg/m^3, property: density}
  r: {unit: MJ/kg, property: latent_heat}
  cp: {symbol: c_p, unit: kJ/(kg*K), property: cp}
  lam: {symbol: λ, unit: W/(m*K), property: conductivity}
  nu: {symbol: ν, unit: m^2/s, scale: 1e-6, property: kinematic_viscosity}
  beta: {symbol: β, unit: 1/K, scale: 1e-4, property: expansion}
  Pr: {property: prandtl}
identities: [Pr == nu * rho * cp / lam]
corrections:
  - column: r
    unit: kJ/kg
    reason: ["Теплоту пароутворення наведено в кДж/кг, а не в МДж/кг.", "The latent heat is given in kJ/kg, not in MJ/kg."]
  - column: p
    row: "10"
    value: "4,239"
    reason: ["Решта стовпця відрізняється від CoolProp щонайбільше на 0,3 %, а це число — на 1,6 %.", "The rest of the column is within 0.3 % of CoolProp, and this figure is 1.6 % above it."]
