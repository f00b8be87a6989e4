title: [Тепловий баланс котла, A boiler's heat balance]
topic: combustion
source: {place: ["Тема 14, задача 1", "Topic 14, problem 1"]}
statement:
  - uk: >-
      Котел виробляє {D} пари з ентальпією {h_steam} із живильної води з ентальпією {h_water}. Паливо має нижчу теплоту
      згоряння {Q_low} і теплоємність {c_fuel} та надходить підігрітим до {t_fuel}. На 1 кг палива з відхідними газами
      втрачається {Q_2}; втрати від хімічного недопалу {q_3}, від механічного {q_4}, у довкілля {q_5}.
    en: >-
      A boiler raises {D} of steam with an enthalpy {h_steam} from feed water with {h_water}. Its fuel has a lower
      heating value {Q_low} and a heat capacity {c_fuel}, and comes preheated to {t_fuel}. For 1 kg of fuel the flue
      gas carries off {Q_2}; unburnt gases lose {q_3}, unburnt carbon {q_4}, and the casing {q_5}.
  - uk: Знайдіть наявну теплоту, ККД котла, його корисну потужність і витрату палива.
    en: Find the available heat, the boiler's efficiency, its useful output and its fuel consumption.
method:
  - uk: Наявна теплота — це Q_н + c·t; усі втрати у відсотках віднесено до неї. Продувкою і теплотою шлаку знехтуйте.
    en: The available heat is Q_L + c·t, and all the percentages are of it. Neglect blowdown and the heat in the slag.
schematic:
  size: [120, 34]
  shapes:
    - {rect: [42, 8, 36, 16], fill: hot, corner: 2}
    - {text: [котел, boiler], at: [60, 15]}
    - {line: [12, 20, 42, 20], arrow: end, colour: cold, width: 0.5}
    - {text: ["вода, {h_water:symbol}", "water, {h_water:symbol}"], at: [26, 22]}
    - {line: [12, 12, 42, 12], arrow: end, width: 0.5}
    - {text: ["паливо, B", "fuel, B"], at: [26, 7.5]}
    - {line: [78, 16, 108, 16], arrow: end, colour: hot, width: 0.5}
    - {text: ["пара, D, {h_steam:symbol}", "steam, D, {h_steam:symbol}"], at: [93, 18]}
    - {line: [60, 24, 60, 33], arrow: end}
    - {text: "Q_2, q_3", at: [62, 28], anchor: start}
    - {line: [60, 8, 60, 0], arrow: end}
    - {text: "q_4, q_5", at: [62, 3], anchor: start}
variants: {scheme: generated}
given:
  - {key: D, name: [Паропродуктивність, Steam output], unit: t/h, value: 10, range: [4, 35, 0.5]}
  - {key: h_steam, symbol: [h_п, h_s], name: [Ентальпія пари, Enthalpy of the steam], unit: kJ/kg, value: 2930, range: [2780, 3300, 10]}
  - {key: h_water, symbol: [h_в, h_w], name: [Ентальпія живильної води, Enthalpy of the feed water], unit: kJ/kg, value: 420, range: [340, 610, 10]}
  - {key: Q_low, symbol: [Q_н, Q_L], name: [Нижча теплота згоряння, Lower heating value], unit: kJ/kg, value: 39500, range: [38000, 41000, 100]}
  - {key: c_fuel, symbol: c, name: [Теплоємність палива, Heat capacity of the fuel], unit: kJ/(kg*K), value: 2}
  - {key: t_fuel, symbol: t, name: [Температура палива, Temperature of the fuel], unit: degC, value: 100, range: [80, 130, 5]}
  - {key: Q_2, name: [Втрата з відхідними газами, Loss with the flue gas], unit: kJ/kg, value: 3000, range: [2200, 5200, 100]}
  - {key: q_3, name: [Хімічний недопал, Unburnt gases], unit: "%", value: 0.5, range: [0.5, 2, 0.1]}
  - {key: q_4, name: [Механічний недопал, Unburnt carbon], unit: "%", value: 0.2, range: [0.1, 0.8, 0.1]}
  - {key: q_5, name: [Втрата в довкілля, Loss from the casing], unit: "%", value: 1.7, range: [1, 3, 0.1]}
steps:
  - {key: Q_available, symbol: [Q_р, Q_a], name: [Наявна теплота, Available heat], unit: kJ/kg, formula: Q_low + c_fuel * t_fuel}
  - {key: q_2, name: [Частка втрат із відхідними газами, Share lost with the flue gas], unit: "%", formula: Q_2 / Q_available}
  - {key: eta, name: [ККД котла, Efficiency of the boiler], unit: "%", formula: 1 - q_2 - q_3 - q_4 - q_5, possible: {min: 0, max: 100}}
  - key: P
    name: [Корисна потужність, Useful output]
    unit: kW
    formula: D * (h_steam - h_water)
    mistakes: [{formula: D * h_steam, hint: [Не враховано ентальпію живильної води., The feed water's enthalpy is left out.]}]
  - key: B
    name: [Витрата палива, Fuel consumption]
    unit: kg/h
    formula: P / (eta * Q_available)
    mistakes: [{formula: P * eta / Q_available, hint: ["На ККД треба ділити, а не множити.", "Divide by the efficiency; do not multiply."]}]
checks: ["near(B * Q_available * (1 - q_3 - q_4 - q_5), P + B * Q_2)", 0 < eta < 1]
