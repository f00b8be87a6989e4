title: [Потужності компресора й детандера, The powers of a compressor and an expander]
topic: refrigeration
source: {place: [Задача 3.5 №3, Problem 3.5 no. 3]}
statement:
  - uk: >-
      Повітряна холодильна машина з витратою {G} відбирає в камері {q0}. Повітря входить у компресор за {p1} і {t1}, а
      виходить із нього з температурою {t2}; перед детандером воно має {t3}.
    en: >-
      An air refrigerator with a flow {G} takes {q0} from its chamber. The air enters the compressor at {p1} and {t1}
      and leaves it at {t2}; before the expander it is at {t3}.
  - uk: >-
      Знайдіть холодопродуктивність, теоретичні потужності компресора й детандера та холодильний коефіцієнт.
    en: >-
      Find the refrigerating capacity, the theoretical powers of the compressor and the expander, and the coefficient of
      performance.
method:
  - uk: >-
      Компресор і детандер адіабатні й оборотні, теплообмін ізобарний. Для повітря {k} і {cp}; теплоту й роботу рахуйте
      через c_p і вважайте додатними.
    en: >-
      The compressor and the expander are adiabatic and reversible, and heat is exchanged at constant pressure. For air
      {k} and {cp}; find heat and work from c_p, and count them as positive.
schematic:
  size: [100, 46]
  shapes:
    - {line: [28, 23, 76, 23], width: 1}
    - {polygon: [72, 16, 92, 16, 88, 30, 76, 30], fill: metal}
    - {polygon: [12, 16, 32, 16, 28, 30, 16, 30], fill: metal}
    - {text: [компресор, compressor], at: [62, 25.5]}
    - {text: [детандер, expander], at: [40, 18]}
    - {rect: [36, 35, 32, 9], fill: hot}
    - {text: [охолоджувач, cooler], at: [52, 38.5]}
    - {rect: [36, 2, 32, 9], fill: cold}
    - {text: [холодильна камера, cold chamber], at: [52, 5.5]}
    - {line: [68, 6.5, 82, 6.5, 82, 16], arrow: end, width: 0.5}
    - {line: [82, 30, 82, 39.5, 68, 39.5], arrow: end, width: 0.5}
    - {line: [36, 39.5, 22, 39.5, 22, 30], arrow: end, width: 0.5}
    - {line: [22, 16, 22, 6.5, 36, 6.5], arrow: end, width: 0.5}
    - each: [{n: 1, x: 85, y: 8}, {n: 2, x: 85, y: 35}, {n: 3, x: 19, y: 35}, {n: 4, x: 19, y: 8}]
      repeat: [{text: $n, at: [$x, $y]}]
variants: {scheme: generated}
given:
  - {key: G, name: [Витрата повітря, Air flow], unit: kg/s, value: 2.58, range: [1, 5, 0.2]}
  - {key: p1, name: [Тиск у камері, Pressure in the chamber], unit: MPa, value: 0.1}
  - {key: t1, name: [Температура перед компресором, Temperature before the compressor], unit: degC, value: -12, range: [-20, -5, 1]}
  - {key: t2, name: [Температура за компресором, Temperature after the compressor], unit: degC, value: 141, range: [120, 170, 5]}
  - {key: t3, name: [Температура перед детандером, Temperature before the expander], unit: degC, value: 25, range: [15, 30, 1]}
  - {key: k, name: [Показник адіабати, Adiabatic exponent], value: 1.4}
  - {key: cp, symbol: c_p, name: [Ізобарна теплоємність, Heat capacity at constant pressure], unit: kJ/(kg*K), value: 1.012}
  - key: q0
    name: [Питома холодопродуктивність, Specific refrigerating effect]
    unit: kJ/kg
    value: 73.9
    formula: cp * kelvin(t1) * (t2 - t3) / kelvin(t2)
    round: 0.1
steps:
  - {key: Q0, name: [Холодопродуктивність, Refrigerating capacity], unit: kW, formula: G * q0}
  - key: T4
    name: [Температура за детандером, Temperature after the expander]
    unit: K
    formula: kelvin(t1) - q0 / cp
    ask: optional
    alternatives: [kelvin(t3) * kelvin(t1) / kelvin(t2)]
  - key: N_c
    symbol: [N_к, N_c]
    name: [Потужність компресора, Power of the compressor]
    unit: kW
    formula: G * cp * (t2 - t1)
    mistakes:
      - formula: G * cp / k * (t2 - t1)
        hint: ["Робота компресора охоплює також всмоктування й нагнітання, а не лише стиснення.", A compressor's work includes suction and delivery as well as compression.]
  - key: N_e
    symbol: [N_д, N_e]
    name: [Потужність детандера, Power of the expander]
    unit: kW
    formula: G * cp * (kelvin(t3) - T4)
    mistakes:
      - {hint: cp-cv, formula: G * cp / k * (kelvin(t3) - T4)}
  - key: eps
    name: [Холодильний коефіцієнт, Coefficient of performance]
    formula: Q0 / (N_c - N_e)
    tolerance: {relative: 0.02}
    alternatives: [kelvin(t1) / (t2 - t1)]
    mistakes:
      - formula: Q0 / N_c
        hint: [Детандер повертає частину роботи компресора., The expander returns a part of the compressor's work.]
checks:
  - near(eps, kelvin(t1) / (t2 - t1), 0.005)
  - 0 < eps < carnot_cop(kelvin(t1), kelvin(t3))
diagrams:
  - kind: T-s
    closed: true
    points:
      - {label: "1", x: cp * ln(kelvin(t1) / kelvin(0)), y: kelvin(t1)}
      - {label: "2", x: cp * ln(kelvin(t1) / kelvin(0)), y: kelvin(t2), path: exponential}
      - {label: "3", x: cp * ln(T4 / kelvin(0)), y: kelvin(t3)}
      - {label: "4", x: cp * ln(T4 / kelvin(0)), y: T4, path: exponential}
examples:
  - printed: {Q0: "190,7"}
