title: [Температурний напір за прямотечії і протитечії, The mean difference in parallel flow and counterflow]
topic: exchangers
source: {place: [Задача 2.5 №3, Problem 2.5 no. 3]}
statement:
  - uk: Димові гази, охолоджуючись від {T_hot_in} до {T_hot_out}, підігрівають повітря від {T_cold_in} до {T_cold_out}.
    en: Flue gas that cools from {T_hot_in} to {T_hot_out} warms air from {T_cold_in} to {T_cold_out}.
  - uk: >-
      Знайдіть середній логарифмічний температурний напір за прямотечії та за протитечії і, для порівняння, середній
      арифметичний.
    en: >-
      Find the logarithmic mean temperature difference in parallel flow and in counterflow and, to compare, the
      arithmetic mean.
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
variants: {scheme: generated, where: [T_hot_out - T_cold_out >= 20, abs(T_hot_in - T_cold_out - T_hot_out + T_cold_in) >= 30]}
given:
  - {key: T_hot_in, symbol: T′_2, unit: K, value: 673, range: [623, 773, 10], name: [Гази на вході, Gas at the inlet]}
  - {key: T_hot_out, symbol: T″_2, unit: K, value: 473, range: [443, 523, 10], name: [Гази на виході, Gas at the outlet]}
  - {key: T_cold_in, symbol: T′_1, unit: K, value: 293, range: [283, 313, 5], name: [Повітря на вході, Air at the inlet]}
  - {key: T_cold_out, symbol: T″_1, unit: K, value: 453, range: [403, 483, 10], name: [Повітря на виході, Air at the outlet]}
steps:
  - each:
      - {flow: parallel, a: T_cold_in, b: T_cold_out, s: пр, sub: p, uk: прямотечії, en: parallel flow}
      - {flow: counter, a: T_cold_out, b: T_cold_in, s: прот, sub: c, uk: протитечії, en: counterflow}
    repeat:
      - key: ${flow}_a
        symbol: [Δt′_$s, Δt′_$sub]
        name: [Напір на вході газів за $uk, Difference at the gas inlet in $en]
        unit: K
        difference: true
        ask: optional
        formula: T_hot_in - $a
      - key: ${flow}_b
        symbol: [Δt″_$s, Δt″_$sub]
        name: [Напір на виході газів за $uk, Difference at the gas outlet in $en]
        unit: K
        difference: true
        ask: optional
        formula: T_hot_out - $b
      - key: dt_$flow
        symbol: [Δt_$s, Δt_$sub]
        name: [Середній логарифмічний напір за $uk, Logarithmic mean difference in $en]
        unit: K
        difference: true
        formula: log_mean(${flow}_a, ${flow}_b)
        mistakes:
          - {hint: flow-direction, formula: "log_mean(T_hot_in - $b, T_hot_out - $a)"}
          - {hint: arithmetic-mean, formula: "(${flow}_a + ${flow}_b) / 2"}
          - {hint: decimal-logarithm, formula: "ln(10) * log_mean(${flow}_a, ${flow}_b)"}
  - key: dt_arithmetic
    symbol: [Δt_ар, Δt_a]
    name: [Середній арифметичний напір, Arithmetic mean difference]
    unit: K
    difference: true
    formula: (T_hot_in + T_hot_out) / 2 - (T_cold_in + T_cold_out) / 2
checks: [dt_parallel < dt_counter < dt_arithmetic]
diagrams:
  - kind: exchanger
    caption: [Прямотечія, Parallel flow]
    points:
      - {label: t′_2, x: 0, y: celsius(T_hot_in)}
      - each: [{x: 0.2}, {x: 0.4}, {x: 0.6}, {x: 0.8}]
        repeat: [{x: $x, y: "celsius(T_hot_in) + (celsius(T_hot_out) - celsius(T_hot_in)) * heat_share(parallel_a, parallel_b, $x)"}]
      - {label: t″_2, x: 1, y: celsius(T_hot_out), path: none}
      - {label: t′_1, x: 0, y: celsius(T_cold_in)}
      - each: [{x: 0.2}, {x: 0.4}, {x: 0.6}, {x: 0.8}]
        repeat: [{x: $x, y: "celsius(T_cold_in) + (celsius(T_cold_out) - celsius(T_cold_in)) * heat_share(parallel_a, parallel_b, $x)"}]
      - {label: t″_1, x: 1, y: celsius(T_cold_out)}
  - kind: exchanger
    caption: [Протитечія, Counterflow]
    points:
      - {label: t′_2, x: 0, y: celsius(T_hot_in)}
      - each: [{x: 0.2}, {x: 0.4}, {x: 0.6}, {x: 0.8}]
        repeat: [{x: $x, y: "celsius(T_hot_in) + (celsius(T_hot_out) - celsius(T_hot_in)) * heat_share(counter_a, counter_b, $x)"}]
      - {label: t″_2, x: 1, y: celsius(T_hot_out), path: none}
      - {label: t″_1, x: 0, y: celsius(T_cold_out)}
      - each: [{x: 0.2}, {x: 0.4}, {x: 0.6}, {x: 0.8}]
        repeat: [{x: $x, y: "celsius(T_cold_out) + (celsius(T_cold_in) - celsius(T_cold_out)) * heat_share(counter_a, counter_b, $x)"}]
      - {label: t′_1, x: 1, y: celsius(T_cold_in)}
examples:
  - printed: {dt_arithmetic: "200"}
