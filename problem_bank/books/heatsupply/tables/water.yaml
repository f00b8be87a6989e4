title: [Теплофізичні властивості води, Transport properties of water]
place: [Додаток 4, Appendix 4]
fluid: Water
quality: 0
columns:
  t: {unit: degC, property: temperature}
  lam: {symbol: λ, unit: W/(m*K), scale: 1e-2, property: conductivity}
  nu: {symbol: ν, unit: m^2/s, scale: 1e-6, property: kinematic_viscosity}
  Pr: {property: prandtl}
corrections:
  - column: lam
    scale: 1
    reason:
      uk: Числа у стовпці — це сама λ, а не λ·10².
      en: The column’s figures are λ itself, not λ·10².
  - column: nu
    row: '50'
    value: 0,556
    reason:
      uk: Надруковане число випадає з плавного ходу стовпця і не збігається з довідковими даними.
      en: The printed figure breaks the column’s smooth run and disagrees with reference data.
