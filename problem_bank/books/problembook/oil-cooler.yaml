title: [Тепловий баланс маслоохолоджувача, The heat balance of an oil cooler]
topic: exchangers
source: {place: [Задача 2.5 №1, Problem 2.5 no. 1]}
statement:
  - uk: >-
      Трансформаторне масло ({G_1}, {c_1}) входить в охолоджувач із температурою {T_oil_in}, а виходить із {T_oil_out}.
      Його теплоту забирає вода ({G_2}, {c_2}), що надходить із {T_water_in}.
    en: >-
      Transformer oil ({G_1}, {c_1}) enters a cooler at {T_oil_in} and leaves at {T_oil_out}. Its heat is taken by water
      ({G_2}, {c_2}) that comes in at {T_water_in}.
  - [Знайдіть тепловий потік і кінцеву температуру води. Втрат у довкілля немає., Find the heat flow and the water's final temperature. No heat is lost to the room.]
schematic:
  size: [100, 24]
  shapes:
    - {rect: [25, 12, 50, 9], fill: hot}
    - {rect: [25, 3, 50, 9], fill: cold}
    - {text: [масло, oil], at: [50, 15.5]}
    - {text: [вода, water], at: [50, 6.5]}
    - {line: [10, 16.5, 24, 16.5], arrow: end, colour: hot, width: 0.5}
    - {line: [76, 16.5, 90, 16.5], arrow: end, colour: hot, width: 0.5}
    - {line: [90, 7.5, 76, 7.5], arrow: end, colour: cold, width: 0.5}
    - {line: [24, 7.5, 10, 7.5], arrow: end, colour: cold, width: 0.5}
    - {text: T′_1, at: [5, 15.5]}
    - {text: T″_1, at: [95, 15.5]}
    - {text: T′_2, at: [95, 6.5]}
    - {text: T″_2, at: [5, 6.5]}
variants: {scheme: generated}
given:
  - {key: T_oil_in, symbol: T′_1, unit: K, value: 353, range: [343, 368, 5], name: [Масло на вході, Oil at the inlet]}
  - {key: T_oil_out, symbol: T″_1, unit: K, value: 303, range: [303, 313, 5], name: [Масло на виході, Oil at the outlet]}
  - {key: T_water_in, symbol: T′_2, unit: K, value: 288, range: [281, 293, 1], name: [Вода на вході, Water at the inlet]}
  - {key: G_1, unit: kg/s, value: 0.28, range: [0.24, 0.44, 0.02], name: [Витрата масла, Flow of oil]}
  - {key: G_2, unit: kg/s, value: 0.56, range: [0.4, 0.6, 0.02], name: [Витрата води, Flow of water]}
  - {key: c_1, unit: kJ/(kg*K), value: 1.88, name: [Теплоємність масла, Heat capacity of the oil]}
  - {key: c_2, unit: kJ/(kg*K), value: 4.187, name: [Теплоємність води, Heat capacity of water]}
steps:
  - {key: Q, name: [Тепловий потік, Heat flow], unit: kW, formula: G_1 * c_1 * (T_oil_in - T_oil_out)}
  - key: T_water_out
    symbol: T″_2
    name: [Температура води на виході, Outlet temperature of the water]
    unit: K
    formula: T_water_in + Q / (G_2 * c_2)
    tolerance: {relative: 0.002, absolute: 0.7}
    mistakes:
      - {formula: T_water_in - Q / (G_2 * c_2), hint: [Вода в охолоджувачі нагрівається., The water in a cooler gets warmer.]}
      - {formula: T_water_in + Q / (G_2 * c_1), hint: [Вода має свою теплоємність., The water has its own heat capacity.]}
checks:
  - T_water_in < T_water_out < T_oil_in
  - G_1 * c_1 * ln(T_oil_out / T_oil_in) + G_2 * c_2 * ln(T_water_out / T_water_in) > 0
examples:
  - printed: {T_water_out: "299"}
