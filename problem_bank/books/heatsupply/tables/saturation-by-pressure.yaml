title: ['Вода і пара на лінії насичення, за тиском', 'Saturated water and steam, by pressure']
place: [Додаток 8, Appendix 8]
fluid: Water
quality: 0
columns:
  p: {unit: MPa, property: pressure}
  t: {symbol: [t_н, t_s], unit: degC, property: temperature}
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
    row: 0,014
    value: 8,0305
    reason:
      uk: 'Це випливає з того самого рядка: s″ = s′ + r/T.'
      en: 'This follows from the same row: s″ = s′ + r/T.'
  - column: h_liquid
    row: 0,30
    value: 561,7
    reason:
      uk: 'Це випливає з того самого рядка: h′ = h″ − r.'
      en: 'This follows from the same row: h′ = h″ − r.'
  - column: h_liquid
    row: 1,0
    value: 762,7
    reason:
      uk: У рядку 1,0 МПа значення h′, r, s′ і s″ відповідають тиску 0,9 МПа.
      en: In the row for 1.0 MPa, h′, r, s′ and s″ are those of 0.9 MPa.
  - column: r
    row: 1,0
    value: 2015,0
    reason:
      uk: У рядку 1,0 МПа значення h′, r, s′ і s″ відповідають тиску 0,9 МПа.
      en: In the row for 1.0 MPa, h′, r, s′ and s″ are those of 0.9 MPa.
  - column: s_liquid
    row: 1,0
    value: 2,1383
    reason:
      uk: У рядку 1,0 МПа значення h′, r, s′ і s″ відповідають тиску 0,9 МПа.
      en: In the row for 1.0 MPa, h′, r, s′ and s″ are those of 0.9 MPa.
  - column: s_vapour
    row: 1,0
    value: 6,5861
    reason:
      uk: У рядку 1,0 МПа значення h′, r, s′ і s″ відповідають тиску 0,9 МПа.
      en: In the row for 1.0 MPa, h′, r, s′ and s″ are those of 0.9 MPa.
  - column: v_vapour
    row: 3,0
    value: 0,06663
    reason:
      uk: Надруковане число випадає з плавного ходу стовпця і не збігається з довідковими даними.
      en: The printed figure breaks the column’s smooth run and disagrees with reference data.
