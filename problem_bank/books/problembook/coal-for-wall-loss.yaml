title: [Вугілля на покриття втрат крізь стіну, The coal that makes up for a wall's loss]
topic: conduction
source: {place: [Задача 2.1 №2, Problem 2.1 no. 2]}
statement:
  - uk: >-
      Цегляна стіна має площу {F}, товщину {delta} і теплопровідність {lam}. Температури її поверхонь {t_1} і {t_2}.
      Приміщення опалює піч із ККД {eta}, у якій горить вугілля з нижчою теплотою згоряння {heating_value}.
    en: >-
      A brick wall has an area {F}, a thickness {delta} and a conductivity {lam}. Its faces are at {t_1} and {t_2}. The
      room is heated by a stove of efficiency {eta}, burning coal with a lower heating value {heating_value}.
  - [Знайдіть тепловий потік крізь стіну і добову витрату вугілля на його покриття., Find the heat flow through the wall and the coal that it costs in a day.]
schematic:
  walls: [{left: t_1, right: t_2, layers: [{name: [цегла, brick], label: δ}]}]
variants: {scheme: generated}
given:
  - {key: F, unit: m^2, value: 20, range: [12, 40, 2], name: [Площа стіни, Area of the wall]}
  - {key: delta, unit: m, value: 0.2, range: [0.2, 0.5, 0.05], name: [Товщина стіни, Thickness of the wall]}
  - {key: lam, unit: W/(m*K), value: 0.475, range: [0.45, 0.8, 0.05], name: [Теплопровідність, Thermal conductivity]}
  - {key: t_1, unit: degC, value: 20, range: [16, 22, 1], name: [Температура внутрішньої поверхні, Temperature of the inner face]}
  - {key: t_2, unit: degC, value: -10, range: [-25, -5, 1], name: [Температура зовнішньої поверхні, Temperature of the outer face]}
  - {key: eta, unit: "%", value: 70, range: [55, 80, 5], name: [ККД печі, Efficiency of the stove]}
  - {key: heating_value, symbol: [Q_н, Q_i], unit: kJ/kg, value: 18000, range: [16000, 26000, 1000], name: [Нижча теплота згоряння, Lower heating value]}
steps:
  - key: Q
    name: [Тепловий потік, Heat flow]
    unit: W
    formula: F * (t_1 - t_2) / layer_resistance(delta, lam)
    mistakes:
      - {formula: F * (t_1 + t_2) * lam / delta, hint: [Перевірте знаки температур., Check the temperatures' signs.]}
  - {key: Q_day, symbol: [Q_доб, Q_day], name: [Втрати за добу, Heat lost in a day], unit: MJ, ask: optional, formula: Q * 24 * 3600}
  - key: m
    name: [Маса вугілля за добу, Mass of coal for a day]
    unit: kg
    formula: Q_day / (eta * heating_value)
    mistakes:
      - formula: Q_day / heating_value
        hint: &stove [Приміщенню дістається лише частина теплоти палива., Only part of the fuel's heat reaches the room.]
      - {formula: Q_day * eta / heating_value, hint: *stove}
checks: ["near(temperature_behind(t_1, m * eta * heating_value / (86400 * F), delta, lam), t_2)"]
