title: [Поверхня газоводяного рекуператора, The surface of a gas-to-water recuperator]
topic: exchangers
source: {place: [Задача 2.5 №4, Problem 2.5 no. 4]}
statement:
  - uk: >-
      Воду ({G}, {c}) треба нагріти від {t_cold_in} до {t_cold_out} газами, які при цьому холонуть від {t_hot_in} до
      {t_hot_out}. Коефіцієнт теплопередачі {k}.
    en: >-
      Water ({G}, {c}) is to be heated from {t_cold_in} to {t_cold_out} by gas that cools from {t_hot_in} to
      {t_hot_out}. The overall coefficient is {k}.
  - uk: Знайдіть тепловий потік, середній логарифмічний напір і потрібну поверхню за прямотечії та за протитечії.
    en: >-
      Find the heat flow, and the logarithmic mean difference and the surface needed in parallel flow and in
      counterflow.
schematic:
  size: [120, 26]
  shapes:
    - {rect: [8, 15, 44, 7], fill: hot}
    - {rect: [8, 8, 44, 7], fill: cold}
    - {line: [14, 18.5, 46, 18.5], arrow: end, width: 0.5}
    - {line: [14, 11.5, 46, 11.5], arrow: end, width: 0.5}
    - {text: [прямотечія, parallel flow], at: [30, 3]}
    - {rect: [68, 15, 44, 7], fill: hot}
    - {rect: [68, 8, 44, 7], fill: cold}
    - {line: [74, 18.5, 106, 18.5], arrow: end, width: 0.5}
    - {line: [106, 11.5, 74, 11.5], arrow: end, width: 0.5}
    - {text: [протитечія, counterflow], at: [90, 3]}
variants: {scheme: generated, where: [t_hot_in - t_cold_out != t_hot_out - t_cold_in]}
given:
  - {key: t_hot_in, symbol: t′_2, unit: degC, value: 300, range: [260, 400, 10], name: [Гази на вході, Gas at the inlet]}
  - {key: t_hot_out, symbol: t″_2, unit: degC, value: 150, range: [120, 170, 10], name: [Гази на виході, Gas at the outlet]}
  - {key: t_cold_in, symbol: t′_1, unit: degC, value: 10, range: [5, 25, 5], name: [Вода на вході, Water at the inlet]}
  - {key: t_cold_out, symbol: t″_1, unit: degC, value: 80, range: [65, 95, 5], name: [Вода на виході, Water at the outlet]}
  - {key: G, unit: kg/s, value: 1.4, range: [0.8, 2.4, 0.2], name: [Витрата води, Flow of water]}
  - {key: c, unit: kJ/(kg*K), value: 4.187, name: [Теплоємність води, Heat capacity of water]}
  - {key: k, unit: W/(m^2*K), value: 30, range: [25, 50, 5], name: [Коефіцієнт теплопередачі, Overall coefficient]}
steps:
  - key: Q
    name: [Тепловий потік, Heat flow]
    unit: kW
    formula: G * c * (t_cold_out - t_cold_in)
    mistakes:
      - formula: G * c * (t_hot_in - t_hot_out)
        hint: [Витрату води множать на зміну температури самої води., The water's flow goes with the water's own change of temperature.]
  - each:
      - {flow: parallel, a: t_cold_in, b: t_cold_out, s: пр, sub: p, uk: прямотечії, en: parallel flow}
      - {flow: counter, a: t_cold_out, b: t_cold_in, s: прот, sub: c, uk: протитечії, en: counterflow}
    repeat:
      - key: ${flow}_a
        symbol: [Δt′_$s, Δt′_$sub]
        name: [Напір на вході газів за $uk, Difference at the gas inlet in $en]
        unit: K
        difference: true
        ask: optional
        formula: t_hot_in - $a
      - key: ${flow}_b
        symbol: [Δt″_$s, Δt″_$sub]
        name: [Напір на виході газів за $uk, Difference at the gas outlet in $en]
        unit: K
        difference: true
        ask: optional
        formula: t_hot_out - $b
      - key: dt_$flow
        symbol: [Δt_$s, Δt_$sub]
        name: [Середній логарифмічний напір за $uk, Logarithmic mean difference in $en]
        unit: K
        difference: true
        formula: log_mean(${flow}_a, ${flow}_b)
        mistakes:
          - {hint: flow-direction, formula: "log_mean(t_hot_in - $b, t_hot_out - $a)"}
          - {hint: arithmetic-mean, formula: "(${flow}_a + ${flow}_b) / 2"}
          - {hint: decimal-logarithm, formula: "ln(10) * log_mean(${flow}_a, ${flow}_b)"}
      - key: F_$flow
        symbol: [F_$s, F_$sub]
        name: [Поверхня за $uk, Surface in $en]
        unit: m^2
        formula: exchanger_surface(Q, k, dt_$flow)
checks:
  - F_counter < F_parallel
  - near(parallel_b, parallel_a * exp(-k * F_parallel * (1 / (G * c) + (t_hot_in - t_hot_out) / Q)))
diagrams:
  - kind: exchanger
    caption: [Прямотечія, Parallel flow]
    points:
      - {label: t′_2, x: 0, y: t_hot_in}
      - each: [{x: 0.2}, {x: 0.4}, {x: 0.6}, {x: 0.8}]
        repeat: [{x: $x, y: "t_hot_in + (t_hot_out - t_hot_in) * heat_share(parallel_a, parallel_b, $x)"}]
      - {label: t″_2, x: 1, y: t_hot_out, path: none}
      - {label: t′_1, x: 0, y: t_cold_in}
      - each: [{x: 0.2}, {x: 0.4}, {x: 0.6}, {x: 0.8}]
        repeat: [{x: $x, y: "t_cold_in + (t_cold_out - t_cold_in) * heat_share(parallel_a, parallel_b, $x)"}]
      - {label: t″_1, x: 1, y: t_cold_out}
  - kind: exchanger
    caption: [Протитечія, Counterflow]
    points:
      - {label: t′_2, x: 0, y: t_hot_in}
      - each: [{x: 0.2}, {x: 0.4}, {x: 0.6}, {x: 0.8}]
        repeat: [{x: $x, y: "t_hot_in + (t_hot_out - t_hot_in) * heat_share(counter_a, counter_b, $x)"}]
      - {label: t″_2, x: 1, y: t_hot_out, path: none}
      - {label: t″_1, x: 0, y: t_cold_out}
      - each: [{x: 0.2}, {x: 0.4}, {x: 0.6}, {x: 0.8}]
        repeat: [{x: $x, y: "t_cold_out + (t_cold_in - t_cold_out) * heat_share(counter_a, counter_b, $x)"}]
      - {label: t′_1, x: 1, y: t_cold_in}
examples:
  - printed: {Q: "410,3"}
