title: [Розчин NaCl, NaCl brine]
place: ["Додаток, таблиця 12", "Appendix, table 12"]
fluid: INCOMP::MNA
pressure: 101325
keys: [concentration, t]
columns:
  concentration: {symbol: [Вміст солі, Salt], unit: "%", property: mass_fraction}
  t: {unit: degC, property: temperature}
  cp: {symbol: c_p, unit: kJ/(kg*K), property: cp}
  lam: {symbol: λ, unit: W/(m*K), property: conductivity}
  nu: {symbol: ν, unit: m^2/s, scale: 1e-6, property: kinematic_viscosity}
  Pr: {property: prandtl}
identities: ['Pr == nu * table("brines", "rho", "nacl", concentration) * cp / lam']
corrections:
  - column: nu
    row: 16,2 0
    value: "2,12"
    reason: ["Це випливає з числа Прандтля в тому самому рядку: Pr = νρc/λ.", "This follows from the same row's Prandtl number: Pr = νρc/λ."]
