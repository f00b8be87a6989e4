title: [Ізохорне нагрівання відомої маси повітря, Heating a known mass of air at constant volume]
topic: gas-processes
source: {place: ["Самостійна робота, ізохорний процес, №6", "Unit exercises 2 (isochoric process), no. 6"]}
statement:
  - uk: >-
      Повітря масою {m} нагрівають за сталого об’єму від {t_1} до {T_2}. Обчисліть підведену теплоту і зміну
      внутрішньої енергії.
    en: >-
      Air of mass {m} is heated at constant volume from {t_1} to {T_2}. Work out the heat added and the change of
      internal energy.
method:
  - uk: >-
      Газ ідеальний, μ = 29 кг/кмоль; його теплоємності сталі, {k}. Тиски абсолютні, якщо не сказано інакше. Робота, яку
      виконує газ, і теплота, яку він отримує, додатні.
    en: >-
      The gas is ideal, with μ = 29 kg/kmol and constant heat capacities; {k}. Pressures are absolute unless stated
      otherwise. Work done by the gas and heat that it receives are positive.
variants: {scheme: generated}
given:
  - {key: m, name: [Маса газу, Mass of the gas], unit: kg, value: 3, range: [1, 8, 0.5]}
  - {key: t_1, name: [Початкова температура, Initial temperature], unit: degC, value: 20, range: [0, 25, 1]}
  - {key: T_2, name: [Кінцева абсолютна температура, Final absolute temperature], unit: K, value: 323, range: [323, 423, 5]}
  - {key: k, name: [Показник адіабати, Adiabatic exponent], value: 1.4}
steps:
  - {key: R, name: [Газова стала, Gas constant], unit: J/(kg*K), ask: optional, formula: 'gas_constant(molar_mass("air"))'}
  - key: cv
    symbol: c_v
    name: [Масова ізохорна теплоємність, Specific heat capacity at constant volume]
    unit: kJ/(kg*K)
    formula: "isochoric_capacity(R, k)"
    mistakes: [{hint: cp-cv, formula: "k * isochoric_capacity(R, k)"}]
  - {key: Q, name: [Теплота процесу, Heat of the process], unit: kJ, formula: m * cv * (T_2 - kelvin(t_1))}
  - key: dU
    name: [Зміна внутрішньої енергії, Change of internal energy]
    unit: kJ
    formula: Q
    alternatives: [m * cv * (T_2 - kelvin(t_1))]
checks:
  - near(dU, m * 718 * (T_2 - kelvin(t_1)), 0.003)
