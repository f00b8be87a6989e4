title: [Коефіцієнт об’ємного розширення розсолів, Thermal expansion of brines]
place: ["Додаток, таблиця 11", "Appendix, table 11"]
keys: [salt, concentration, t]
columns:
  salt: {symbol: [Сіль, Salt]}
  concentration: {symbol: [Вміст, Share], unit: "%"}
  t: {unit: degC}
  beta: {symbol: β, unit: 1/K, scale: 1e-4}
