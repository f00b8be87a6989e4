title: [Рідкий аміак на лінії насичення, Saturated liquid ammonia]
place: ["Додаток, таблиця 7", "Appendix, table 7"]
fluid: Ammonia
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
  - column: p
    row: "20"
    value: "8,572"
    reason: ["Приклад до завдання 3 дає для 20 °C тиск 8,575 бар.", "The example to task 3 has 8.575 bar at 20 °C."]
  - column: lam
    row: "30"
    value: "0,474"
    reason: ["Це випливає з числа Прандтля в тому самому рядку: Pr = νρc/λ.", "This follows from the same row's Prandtl number: Pr = νρc/λ."]
