title: ["Розсоли: густина і температура замерзання", "Brines: density and freezing point"]
place: ["Додаток, таблиці 12 і 13", "Appendix, tables 12 and 13"]
keys: [salt, concentration]
columns:
  salt: {symbol: [Сіль, Salt]}
  concentration: {symbol: [Вміст, Share], unit: "%"}
  rho: {symbol: ρ, unit: kg/m^3}
  t_freeze: {symbol: [t_зам, t_freeze], unit: degC}
corrections:
  - column: rho
    row: nacl 21,2
    value: "1160"
    reason: ["Сусідні розчини мають 1120 і 1140 кг/м³.", "The weaker solutions have 1120 and 1140 kg/m³."]
