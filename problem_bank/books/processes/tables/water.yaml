title: [Вода на лінії насичення, Saturated water]
place: [Таблиця Д2, Table D2]
fluid: Water
quality: 0
columns:
  t: {unit: degC, property: temperature}
  rho: {symbol: ρ, unit: kg/m^3, property: density}
  cp: {symbol: c_p, unit: kJ/(kg*K), property: cp}
  lam: {symbol: λ, unit: W/(m*K), property: conductivity}
  a: {unit: m^2/s, scale: 1e-8, property: diffusivity}
  nu: {symbol: ν, unit: m^2/s, scale: 1e-6, property: kinematic_viscosity}
  beta: {symbol: β, unit: 1/K, scale: 1e-4, property: expansion}
  Pr: {property: prandtl}
identities: [Pr == nu * rho * cp / lam, a == lam / (rho * cp), Pr == nu / a]
corrections:
  - column: nu
    row: "40"
    value: "0,659"
    reason: ["Це випливає з того самого рядка: ν = Pr·a.", "This follows from the same row: ν = Pr·a."]
  - column: lam
    row: "50"
    value: "0,648"
    reason: &from_diffusivity ["Це випливає з того самого рядка: λ = aρc.", "This follows from the same row: λ = aρc."]
  - {column: lam, row: "70", value: "0,668", reason: *from_diffusivity}
  - {column: lam, row: "80", value: "0,674", reason: *from_diffusivity}
  - {column: lam, row: "200", value: "0,663", reason: *from_diffusivity}
  - column: rho
    row: "110"
    value: "951,0"
    reason: ["Густина має лежати між сусідніми 958,4 і 943,1 кг/м³.", "The density must lie between its neighbours, 958.4 and 943.1 kg/m³."]
  - column: rho
    row: "200"
    value: "863,0"
    reason: ["На кожні 10 К густина тут спадає на 11–13 кг/м³, а не на 23.", "The density here falls by 11–13 kg/m³ in 10 K, not by 23."]
