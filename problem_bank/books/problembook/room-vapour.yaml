title: [Водяна пара в повітрі приміщення, Water vapour in a room]
topic: humid-air
source: {place: [Задача 1.6 №6, Problem 1.6 no. 6]}
statement:
  - uk: >-
      Повітря в залі об’ємом {V} має температуру {t}, відносну вологість {phi} і тиск {B}. Скільки кілограмів водяної
      пари в ньому?
    en: >-
      The air in a hall of volume {V} is at {t}, a relative humidity {phi} and a pressure {B}. How many kilograms
      of water vapour does it hold?
method:
  - uk: Пару вважайте ідеальним газом із молярною масою 18 кг/кмоль; тиск насичення візьміть із таблиць.
    en: >-
      Treat the vapour as an ideal gas of molar mass 18 kg/kmol, and take the saturation pressure from tables.
variants: {scheme: generated}
given:
  - {key: V, name: [Об’єм, Volume], unit: m^3, value: 300, range: [100, 600, 50]}
  - {key: t, name: [Температура, Temperature], unit: degC, value: 20, range: [16, 28, 1]}
  - {key: phi, name: [Відносна вологість, Relative humidity], unit: '%', value: 60, range: [40, 80, 5]}
  - {key: B, name: [Атмосферний тиск, Atmospheric pressure], unit: kPa, value: 98, range: [97, 102, 1]}
steps:
  - key: p_s
    name: [Тиск насичення, Saturation pressure]
    symbol: [p_н, p_s]
    unit: kPa
    ask: optional
    formula: vapour_saturation_pressure(t)
  - key: R
    name: [Газова стала водяної пари, Gas constant of water vapour]
    unit: J/(kg*K)
    ask: optional
    formula: gas_constant(molar_mass("H2O"))
  - key: rho
    name: [Абсолютна вологість, Absolute humidity]
    unit: kg/m^3
    ask: optional
    formula: gas_density(phi * p_s, R, kelvin(t))
  - key: m
    name: [Маса водяної пари, Mass of water vapour]
    unit: kg
    formula: rho * V
    mistakes:
      - formula: rho * V / phi
        hint: [Не враховано відносну вологість., The relative humidity is left out.]
checks:
  - near(m, phi * V / dry_steam_volume(p_s), 0.005)
  - near(m, moisture_content(t, phi, B) * gas_mass(B - phi * p_s, V, 287, kelvin(t)), 0.005)
examples:
  - printed:
      R:
        printed: 461,9
        unit: kJ/(kg*K)
        corrected: 0,4619
        reason:
          uk: 8314/18 дає джоулі на кілограм-кельвін, а не кілоджоулі.
          en: 8314/18 is in joules per kilogram-kelvin, not kilojoules.
