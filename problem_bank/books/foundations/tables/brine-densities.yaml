title: [Густина розсолів, Density of brines]
place: ["Додаток, таблиця 10", "Appendix, table 10"]
keys: [salt, concentration, t]
columns:
  salt: {symbol: [Сіль, Salt]}
  concentration: {symbol: [Вміст, Share], unit: "%"}
  t: {unit: degC}
  rho: {symbol: ρ, unit: kg/m^3}
corrections:
  - column: rho
    row: cacl2 24 -10
    value: "1233"
    reason: [Кожен відсоток солі додає 11 кг/м³., Each per cent of salt adds 11 kg/m³.]
