title: [Одиниці тиску, Units of pressure]
place: ["Розділ 1.1, таблиця 2", "Section 1.1, table 2"]
columns:
  kgf: {symbol: [кгс/м², kgf/m²], unit: kgf/m^2}
  Pa: {symbol: [Па, Pa], unit: Pa}
  at: {symbol: [ат, at], unit: at}
  atm: {symbol: [атм, atm], unit: atm}
  bar: {symbol: [бар, bar], unit: bar}
  mmHg: {symbol: [мм рт. ст., mm Hg], unit: mmHg}
  mmH2O: {symbol: [мм вод. ст., mm H₂O], unit: mmH2O}
# A row is one pressure in seven units. Each is held against two others, so that a misprint can be placed.
identities:
  - bar == Pa
  - each: [{unit: kgf}, {unit: at}, {unit: atm}, {unit: mmHg}, {unit: mmH2O}]
    repeat: [$unit == Pa, $unit == bar]
corrections:
  - column: Pa
    row: atm
    value: "1,01325e5"
    reason: ["Переставлено дві цифри: у тому самому рядку стоїть 1,01325 бар.", "Two digits are swapped: the same row has 1.01325 bar."]
  - column: at
    row: mmHg
    value: "13,60e-4"
    reason: ["У тому самому рядку стоїть 13,595 кгс/м², а 1 ат = 10⁴ кгс/м².", "The same row has 13.595 kgf/m², and 1 at is 10⁴ kgf/m²."]
