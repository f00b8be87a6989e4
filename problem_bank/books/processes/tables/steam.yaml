title: [Насичена водяна пара, Saturated steam]
place: [Таблиця Д3, Table D3]
fluid: Water
quality: 1
columns:
  p: {unit: Pa, scale: 1e5, property: pressure}
  t_s: {symbol: t_s, unit: degC, property: temperature}
  r: {unit: kJ/kg, property: latent_heat}
