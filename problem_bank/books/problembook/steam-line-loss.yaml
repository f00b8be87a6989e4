title: [Допустима втрата тиску в паропроводі, The pressure that a steam line may lose]
topic: state
source: {place: [Задача 1.1 №2, Problem 1.1 no. 2]}
statement:
  - uk: >-
      Турбіна атомної електростанції потребує на вході пари з абсолютним тиском {p_0}. Манометр за реактором показує
      {p_gauge}, а барометр у машинній залі — {B}.
    en: >-
      The turbine of a nuclear power station needs steam at an absolute pressure {p_0}. The gauge at the reactor's
      outlet reads {p_gauge}, and the barometer in the hall {B}.
  - uk: >-
      Скільки тиску найбільше можна втратити в паропроводі між реактором і турбіною?
    en: >-
      How much pressure, at most, may be lost in the line between them?
method:
  - uk: >-
      1 ат = 98 066,5 Па = 735,55 мм рт. ст. У проміжних розрахунках зберігайте чотири значущі цифри.
    en: >-
      1 at = 98 066.5 Pa = 735.55 mm Hg. Keep four significant digits along the way.
schematic:
  size: [105, 34]
  shapes:
    - {rect: [4, 2, 22, 26], corner: 6, fill: hot}
    - {text: [реактор, reactor], at: [15, 14]}
    - {line: [26, 20, 76, 20], arrow: end, width: 0.6}
    - {line: [34, 20, 34, 25]}
    - {circle: [34, 28, 3], fill: white}
    - {line: [33, 27, 36, 30]}
    - {text: "{p_gauge:symbol}", at: [39, 27], anchor: start}
    - {text: "{p_0:symbol}", at: [71, 22.5]}
    - {polygon: [76, 9, 76, 22, 100, 28, 100, 3], fill: metal}
    - {text: [турбіна, turbine], at: [88, 14.5]}
variants:
  scheme: generated
  where: [1.5e5 < p_gauge + B - p_0 < 6e5]
given:
  - {key: p_0, name: [Тиск перед турбіною, Pressure before the turbine], unit: MPa, value: 6.65, range: [6.2, 6.8, 0.05]}
  - {key: p_gauge, symbol: [p_ман, p_g], name: [Показання манометра, Reading of the gauge], unit: at, value: 68.6, range: [66, 72, 0.2]}
  - {key: B, name: [Атмосферний тиск, Atmospheric pressure], unit: mmHg, value: 745, range: [730, 770, 5]}
steps:
  - key: p_reactor
    symbol: [p_р, p_r]
    name: [Абсолютний тиск за реактором, Absolute pressure after the reactor]
    unit: MPa
    formula: p_gauge + B
    ask: optional
    tolerance: {relative: 0.002}
    mistakes:
      - {hint: gauge-pressure, formula: p_gauge}
  - key: dp
    name: [Допустима втрата тиску, Pressure that may be lost]
    unit: MPa
    formula: p_reactor - p_0
    tolerance: {absolute: 0.006}
    mistakes:
      - {hint: gauge-pressure, formula: p_gauge - p_0}
checks: [0 < dp < 0.1 * p_0]
examples:
  - printed: {p_reactor: "6,83", dp: "0,18"}
