title: [Сухе повітря за 760 мм рт. ст., Dry air at 760 mm Hg]
place: ["Додаток, таблиця 5", "Appendix, table 5"]
fluid: Air
pressure: 101325
columns:
  t: {unit: degC, property: temperature}
  rho: {symbol: ρ, unit: kg/m^3, property: density}
  cp: {symbol: c_p, unit: kJ/(kg*K), property: cp}
  lam: {symbol: λ, unit: W/(m*K), scale: 1e-2, property: conductivity}
  nu: {symbol: ν, unit: m^2/s, scale: 1e-6, property: kinematic_viscosity}
  Pr: {property: prandtl}
identities: [Pr == nu * rho * cp / lam]
