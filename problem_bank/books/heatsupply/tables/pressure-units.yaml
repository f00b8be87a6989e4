title: [Одиниці тиску, Units of pressure]
place: [Додаток 1, Appendix 1]
columns:
  unit: {symbol: [Одиниця, Unit]}
  bar: {symbol: [бар, bar], unit: bar}
  Pa: {symbol: [Па, Pa], unit: Pa}
  atm: {symbol: [атм, atm], unit: atm}
  at: {symbol: [ат, at], unit: at}
  mmHg: {symbol: [мм рт. ст., mm Hg], unit: mmHg}
  mmH2O: {symbol: [мм вод. ст., mm H₂O], unit: mmH2O}
# A row is one pressure in six units. Each is held against two others, so that a misprint can be placed.
identities:
  - bar == Pa
  - mmH2O == Pa
  - bar == mmH2O
  - each: [{unit: at}, {unit: atm}, {unit: mmHg}]
    repeat: [$unit == Pa, $unit == mmH2O]
corrections:
  - column: Pa
    row: atm
    value: "1,013e5"
    reason: ["У тому самому рядку стоїть 1,013 бар.", "The same row has 1.013 bar."]
  - column: atm
    row: bar
    value: "0,9869"
    reason: ["Повторено число із сусіднього стовпця технічних атмосфер.", "The figure repeats that of the next column, in technical atmospheres."]
  - column: at
    row: mmHg
    value: "13,60e-4"
    reason: ["У тому самому рядку стоїть 13,595 мм вод. ст., а 1 ат = 10⁴ мм вод. ст.", "The same row has 13.595 mm H₂O, and 1 at is 10⁴ mm H₂O."]
