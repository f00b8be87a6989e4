title: [Витікання газу крізь звужене сопло, Gas through a converging nozzle]
topic: flow
source: {place: ["Тема 5, задача 1", "Topic 5, problem 1"]}
statement:
  - uk: >-
      З великого резервуара, де тиск {p_1} і температура {t_1}, крізь звужене сопло з вихідним діаметром {d} витікає
      {gas:value} ({mu}, {k}). Тиск за соплом {p_0}. Визначте режим витікання, тиск і швидкість у вихідному перерізі та
      витрату газу.
    en: >-
      From a large tank at {p_1} and {t_1}, {gas:value} ({mu}, {k}) escapes through a converging nozzle of outlet
      diameter {d} into a space at {p_0}. Find the regime of the flow, the pressure and the speed at the outlet, and the
      mass flow.
method:
  - uk: Газ ідеальний, течія адіабатна й без тертя, швидкість перед соплом мала. Тиски абсолютні.
    en: The gas is ideal, the flow adiabatic and frictionless, and the speed before the nozzle small. Pressures are absolute.
schematic:
  size: [100, 28]
  shapes:
    - {polygon: [10, 1, 42, 1, 42, 6, 52, 10, 64, 11.5, 64, 16.5, 52, 18, 42, 22, 42, 27, 10, 27], fill: gas}
    - {text: "p_1, t_1", at: [26, 13]}
    - {line: [56, 14, 84, 14], arrow: end, colour: hot, width: 0.5}
    - {text: w, at: [78, 16]}
    - {text: "d, p_2", at: [64, 6.5]}
    - {text: p_0, at: [88, 22]}
variants:
  scheme: generated
  where: [abs(p_0 / p_1 - critical_pressure_ratio(k)) > 0.04]
given:
  - key: gas
    name: [Газ, Gas]
    value: air
    choose: [air, O2, N2, CO2, Ar]
    options: {air: [повітря, air], O2: [кисень, oxygen], N2: [азот, nitrogen], CO2: [вуглекислий газ, carbon dioxide], Ar: [аргон, argon]}
  - {key: mu, name: [Молярна маса, Molar mass], unit: kg/kmol, formula: molar_mass(gas)}
  - {key: k, name: [Показник адіабати, Adiabatic exponent], formula: 1.66 if atomicity(gas) == 1 else 1.4 if atomicity(gas) == 2 else 1.3}
  - {key: p_1, name: [Тиск у резервуарі, Pressure in the tank], unit: MPa, value: 0.8, range: [0.4, 2, 0.1]}
  - {key: t_1, name: [Температура в резервуарі, Temperature in the tank], unit: degC, value: 80, range: [40, 300, 10]}
  - {key: drop, name: [Орієнтовне відношення тисків, Rough pressure ratio], value: 0.25, range: [0.2, 0.8, 0.05], hidden: true}
  - {key: p_0, name: [Тиск за соплом, Pressure beyond the nozzle], unit: MPa, formula: drop * p_1, round: 0.01}
  - {key: d, name: [Вихідний діаметр, Outlet diameter], unit: mm, value: 10, range: [4, 25, 1]}
steps:
  - {key: R, name: [Газова стала, Gas constant], unit: J/(kg*K), ask: optional, formula: gas_constant(mu)}
  - {key: v_1, name: [Питомий об’єм перед соплом, Specific volume before the nozzle], unit: m^3/kg, ask: optional, formula: "gas_volume(p_1, R, kelvin(t_1))"}
  - {key: beta_cr, symbol: [β_кр, β_cr], name: [Критичне відношення тисків, Critical pressure ratio], tolerance: {relative: 0.012}, formula: critical_pressure_ratio(k), possible: {min: 0, max: 1}}
  - key: regime
    symbol: [режим, regime]
    name: [Режим витікання, Regime of the flow]
    formula: '"choked" if p_0 / p_1 <= beta_cr else "subsonic"'
    options:
      choked: {uk: критичний, en: choked, also: [critical, sonic, звуковий, критический, звуковой]}
      subsonic: {uk: докритичний, en: subsonic, also: [subcritical, дозвуковий, докритический, дозвуковой]}
  - key: p_2
    name: [Тиск у вихідному перерізі, Pressure at the outlet]
    unit: MPa
    formula: beta_cr * p_1 if regime == "choked" else p_0
    mistakes:
      - {formula: p_0, hint: [У звуженому соплі тиск не падає нижче за критичний., In a converging nozzle the pressure cannot fall below the critical one.]}
  - {key: w, name: [Швидкість витікання, Speed at the outlet], unit: m/s, formula: "gas_jet_velocity(k, R, kelvin(t_1), p_2 / p_1)"}
  - {key: v_2, name: [Питомий об’єм у вихідному перерізі, Specific volume at the outlet], unit: m^3/kg, formula: v_1 * (p_1 / p_2) ** (1 / k)}
  - key: G
    name: [Витрата газу, Mass flow]
    unit: kg/s
    formula: circle_area(d) * w / v_2
    mistakes:
      - {formula: circle_area(2 * d) * w / v_2, hint: radius-diameter}
      - {formula: circle_area(d) * w / v_1, hint: [Потрібен питомий об’єм у вихідному перерізі., The specific volume at the outlet is wanted.]}
checks:
  - near(w ** 2 / 2, k / (k - 1) * (p_1 * v_1 - p_2 * v_2))
  - near(w ** 2, k * p_2 * v_2) if regime == "choked" else w ** 2 < k * p_2 * v_2
