title: ['Вода і пара на лінії насичення, за температурою', 'Saturated water and steam, by temperature']
place: [Додаток 9, Appendix 9]
fluid: Water
quality: 0
columns:
  t: {symbol: [t_н, t_s], unit: degC, property: temperature}
  p: {unit: MPa, property: pressure}
  v_liquid: {symbol: v′, unit: m^3/kg, property: volume, quality: 0}
  v_vapour: {symbol: v″, unit: m^3/kg, property: volume, quality: 1}
  h_liquid: {symbol: h′, unit: kJ/kg, property: enthalpy, quality: 0}
  h_vapour: {symbol: h″, unit: kJ/kg, property: enthalpy, quality: 1}
  r: {unit: kJ/kg, property: latent_heat}
  s_liquid: {symbol: s′, unit: kJ/(kg*K), property: entropy, quality: 0}
  s_vapour: {symbol: s″, unit: kJ/(kg*K), property: entropy, quality: 1}
identities:
  - r == h_vapour - h_liquid
  - s_vapour == s_liquid + r / (t + 273.15)
corrections:
  - column: s_vapour
    row: '10'
    value: 8,9009
    reason:
      uk: 'Це випливає з того самого рядка: s″ = s′ + r/T.'
      en: 'This follows from the same row: s″ = s′ + r/T.'
  - column: h_liquid
    row: '120'
    value: 503,7
    reason:
      uk: 'Це випливає з того самого рядка: h′ = h″ − r.'
      en: 'This follows from the same row: h′ = h″ − r.'
  - column: p
    row: '180'
    value: 1,0027
    reason:
      uk: 'Кому зсунуто: додаток 8 дає 179,88 °C для 1,0 МПа.'
      en: 'The decimal point has slipped: appendix 8 has 179.88 °C at 1.0 MPa.'
  - column: v_liquid
    row: '200'
    value: 0,0011565
    reason:
      uk: Надруковане число випадає з плавного ходу стовпця і не збігається з довідковими даними.
      en: The printed figure breaks the column’s smooth run and disagrees with reference data.
