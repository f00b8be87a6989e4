title: [Вода на лінії насичення, Saturated water]
place: ["Додаток, таблиця 6", "Appendix, table 6"]
fluid: Water
quality: 0
columns:
  t: {unit: degC, property: temperature}
  p: {unit: bar, property: pressure}
  rho: {symbol: ρ, unit: kg/m^3, property: density}
  rho_vapour: {symbol: ρ″, unit: kg/m^3, scale: 1e-3, property: density, quality: 1}
  r: {unit: MJ/kg, property: latent_heat}
  cp: {symbol: c_p, unit: kJ/(kg*K), property: cp}
  lam: {symbol: λ, unit: W/(m*K), property: conductivity}
  nu: {symbol: ν, unit: m^2/s, scale: 1e-6, property: kinematic_viscosity}
  beta: {symbol: β, unit: 1/K, scale: 1e-4, property: expansion}
  Pr: {property: prandtl}
identities: [Pr == nu * rho * cp / lam]
corrections:
  - column: lam
    row: "20"
    value: "0,597"
    reason: ["Це випливає з числа Прандтля в тому самому рядку: Pr = νρc/λ.", "This follows from the same row's Prandtl number: Pr = νρc/λ."]
  - column: rho_vapour
    scale: 1e-2
    reason: ["Числа у стовпці — це ρ″·10², а не ρ″·10³.", "The column's figures are ρ″·10², not ρ″·10³."]
