title: [Розчин CaCl₂, CaCl₂ brine]
place: ["Додаток, таблиця 13", "Appendix, table 13"]
fluid: INCOMP::MCA
pressure: 101325
keys: [concentration, t]
columns:
  concentration: {symbol: [Вміст солі, Salt], unit: "%", property: mass_fraction}
  t: {unit: degC, property: temperature}
  cp: {symbol: c_p, unit: kJ/(kg*K), property: cp}
  lam: {symbol: λ, unit: W/(m*K), property: conductivity}
  nu: {symbol: ν, unit: m^2/s, scale: 1e-6, property: kinematic_viscosity}
  Pr: {property: prandtl}
identities: ['Pr == nu * table("brines", "rho", "cacl2", concentration) * cp / lam']
