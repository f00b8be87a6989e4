title: [Теплофізичні властивості сухого повітря, Transport properties of dry air]
place: [Додаток 4, Appendix 4]
fluid: Air
pressure: 101325
extrapolate: true  # a student's own tube may be hotter than the table goes
columns:
  t: {unit: degC, property: temperature}
  lam: {symbol: λ, unit: W/(m*K), scale: 1e-2, property: conductivity}
  a: {unit: m^2/s, scale: 1e-6, property: diffusivity}
  mu: {symbol: μ, unit: Pa*s, scale: 1e-6, property: viscosity}
  nu: {symbol: ν, unit: m^2/s, scale: 1e-6, property: kinematic_viscosity}
  Pr: {property: prandtl}
identities: [Pr == nu / a]
