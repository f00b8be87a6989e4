title: [Сопло Лаваля, A Laval nozzle]
topic: flow
source: {place: ["Тема 5, задача 2", "Topic 5, problem 2"]}
statement:
  - uk: >-
      Крізь сопло Лаваля має проходити {gas:value} ({mu}, {k}) з витратою {G}, розширюючись від {p_1} і {t_1} до {p_2}.
      Розширна частина — конус із повним кутом розхилу {phi}. Знайдіть швидкості й діаметри в горловині та на виході і
      довжину конуса.
    en: >-
      A Laval nozzle is to pass {G} of {gas:value} ({mu}, {k}), which expands from {p_1} and {t_1} to {p_2}. Its
      diverging cone has a full angle {phi}. Find the speed and the diameter at the throat and at the outlet, and the
      cone's length.
method:
  - uk: Газ ідеальний, течія адіабатна й без тертя, швидкість перед соплом мала. Тиски абсолютні.
    en: The gas is ideal, the flow adiabatic and frictionless, and the speed before the nozzle small. Pressures are absolute.
schematic:
  size: [110, 34]
  shapes:
    - {polygon: [22, 8, 29, 14.5, 38, 17, 84, 12, 84, 28, 38, 23, 29, 25.5, 22, 32], fill: gas}
    - {line: [6, 20, 20, 20], arrow: end, colour: hot, width: 0.5}
    - {line: [88, 20, 104, 20], arrow: end, colour: hot, width: 0.5}
    - {text: "p_1, t_1", at: [12, 22.5]}
    - {text: "p_2, w_2", at: [96, 22.5]}
    - {line: [38, 17, 38, 23], dashed: true}
    - {text: d, at: [38, 25.5]}
    - {text: D, at: [80, 19]}
    - {line: [38, 6, 84, 6], arrow: both}
    - {text: l, at: [61, 7.5]}
variants: {scheme: generated}
given:
  - key: gas
    name: [Газ, Gas]
    value: air
    choose: [air, O2, N2, CO2, Ar]
    options: {air: [повітря, air], O2: [кисень, oxygen], N2: [азот, nitrogen], CO2: [вуглекислий газ, carbon dioxide], Ar: [аргон, argon]}
  - {key: mu, name: [Молярна маса, Molar mass], unit: kg/kmol, formula: molar_mass(gas)}
  - {key: k, name: [Показник адіабати, Adiabatic exponent], formula: 1.66 if atomicity(gas) == 1 else 1.4 if atomicity(gas) == 2 else 1.3}
  - {key: p_1, name: [Тиск перед соплом, Pressure before the nozzle], unit: MPa, value: 2, range: [1.5, 4, 0.1]}
  - {key: t_1, name: [Температура перед соплом, Temperature before the nozzle], unit: degC, value: 400, range: [300, 700, 10]}
  - {key: p_2, name: [Тиск на виході, Pressure at the outlet], unit: MPa, value: 0.1, range: [0.1, 0.15, 0.01]}
  - {key: G, name: [Витрата газу, Mass flow], unit: kg/s, value: 1, range: [0.4, 3, 0.1]}
  - {key: phi, name: [Повний кут розхилу конуса, Full angle of the cone], unit: deg, value: 10, range: [8, 12, 1]}
steps:
  - {key: R, name: [Газова стала, Gas constant], unit: J/(kg*K), ask: optional, formula: gas_constant(mu)}
  - {key: v_1, name: [Питомий об’єм перед соплом, Specific volume before the nozzle], unit: m^3/kg, ask: optional, formula: "gas_volume(p_1, R, kelvin(t_1))"}
  - {key: beta_cr, symbol: [β_кр, β_cr], name: [Критичне відношення тисків, Critical pressure ratio], tolerance: {relative: 0.012}, formula: critical_pressure_ratio(k), possible: {min: 0, max: 1}}
  - each:
      - {at: cr, uk_s: кр, beta: beta_cr, d: d, uk: у горловині, en: at the throat}
      - {at: 2, uk_s: 2, beta: p_2 / p_1, d: D, uk: на виході, en: at the outlet}
    repeat:
      - {key: w_$at, symbol: [w_$uk_s, w_$at], name: [Швидкість $uk, Speed $en], unit: m/s, formula: "gas_jet_velocity(k, R, kelvin(t_1), $beta)"}
      - {key: v_$at, symbol: [v_$uk_s, v_$at], name: [Питомий об’єм $uk, Specific volume $en], unit: m^3/kg, formula: v_1 / ($beta) ** (1 / k)}
      - key: $d
        name: [Діаметр $uk, Diameter $en]
        unit: mm
        formula: sqrt(4 * G * v_$at / (pi * w_$at))
        mistakes: [{formula: sqrt(G * v_$at / (pi * w_$at)), hint: radius-diameter}]
  - key: l
    name: [Довжина конуса, Length of the cone]
    unit: mm
    formula: (D - d) / (2 * tan(phi / 2))
    mistakes: [{formula: (D - d) / (2 * tan(phi)), hint: [У формулу входить половина кута конуса., The formula takes half the cone's angle.]}]
checks:
  - near(w_cr ** 2, k * beta_cr * p_1 * v_cr)
  - near(w_2 ** 2 / 2, k / (k - 1) * (p_1 * v_1 - p_2 * v_2))
  - D > d
