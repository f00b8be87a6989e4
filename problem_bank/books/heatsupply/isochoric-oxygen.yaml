title: [Теплота для нагрівання кисню, Heat to warm oxygen]
topic: gas-processes
source: {place: ["Самостійна робота, ізохорний процес, №5", "Unit exercises 2 (isochoric process), no. 5"]}
statement:
  - uk: >-
      Жорстку посудину місткістю {V} заповнено киснем за {p_1} і {t_1}. Скільки теплоти підніме його температуру до
      {t_2}?
    en: >-
      A rigid vessel of {V} is filled with oxygen at {p_1} and {t_1}. How much heat will bring it to {t_2}?
method:
  - uk: >-
      Газ ідеальний, μ = 32 кг/кмоль; його теплоємності сталі, μc_v = 20,8 кДж/(кмоль·К). Тиски абсолютні, якщо не
      сказано інакше. Робота, яку виконує газ, і теплота, яку він отримує, додатні.
    en: >-
      The gas is ideal, with μ = 32 kg/kmol and constant heat capacities; μc_v = 20.8 kJ/(kmol·K). Pressures are
      absolute unless stated otherwise. Work done by the gas and heat that it receives are positive.
tables: [molar-heat-capacities]
variants: {scheme: generated}
given:
  - {key: V, name: [Об’єм посудини, Volume of the vessel], unit: L, value: 200, range: [100, 400, 10]}
  - {key: p_1, name: [Початковий тиск, Initial pressure], unit: MPa, value: 0.6, range: [0.3, 1.2, 0.1]}
  - {key: t_1, name: [Початкова температура, Initial temperature], unit: degC, value: 27, range: [10, 40, 1]}
  - {key: t_2, name: [Кінцева температура, Final temperature], unit: degC, value: 200, range: [120, 300, 10]}
steps:
  - {key: R, name: [Газова стала, Gas constant], unit: J/(kg*K), ask: optional, formula: 'gas_constant(molar_mass("O2"))'}
  - key: cv
    symbol: c_v
    name: [Масова ізохорна теплоємність, Specific heat capacity at constant volume]
    unit: kJ/(kg*K)
    ask: optional
    formula: 'table("molar-heat-capacities", "cv", 2) / molar_mass("O2")'
    mistakes: [{hint: cp-cv, formula: 'table("molar-heat-capacities", "cp", 2) / molar_mass("O2")'}]
  - {key: m, name: [Маса газу, Mass of the gas], unit: kg, formula: "gas_mass(p_1, V, R, kelvin(t_1))"}
  - {key: Q, name: [Теплота процесу, Heat of the process], unit: kJ, formula: m * cv * (t_2 - t_1)}
checks:
  - near(Q, 2.5 * p_1 * V * (t_2 - t_1) / kelvin(t_1), 0.002)
