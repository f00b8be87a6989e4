title: [Властивості деяких матеріалів, Properties of some materials]
place: [Додаток 6, Appendix 6]
columns:
  material: {symbol: [Матеріал, Material]}
  t: {unit: degC}
  rho: {symbol: ρ, unit: kg/m^3}
  lam: {symbol: λ, unit: W/(m*K)}
