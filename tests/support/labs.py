"""A tiny laboratory work with a choice step, an optional step and a section."""

# With G = 0.05 kg/s and dt = 10 K: W = 200 W/K, Q = 2000 W, and the heater is strong.
LAB = """\
title: [Нагрівач, A heater]
source: {place: [Робота 1, Lab 1]}
statement:
  - uk: Виміряйте витрату {G} і нагрівання води {dt}. Теплоємність {c}.
    en: Measure the flow {G} and the warming of the water {dt}. The heat capacity is {c}.
variants: {scheme: list-number}
given:
  - {key: G, name: [Витрата, Flow], unit: kg/s, by_number: 0.0173 + n / 1000, measured: {min: 0.01, max: 0.1}}
  - {key: dt, name: [Нагрівання, Warming], unit: K, difference: true, value: 13.7, measured: {min: 2, max: 40}}
  - {key: c, name: [Теплоємність, Heat capacity], unit: J/(kg*K), value: 4000}
steps:
  - {key: W, name: [Водяний еквівалент, Capacity rate], unit: W/K, formula: G * c, ask: optional}
  - {key: Q, name: [Потужність, Power], unit: W, formula: W * dt}
  - key: kind
    section: [Висновок, Conclusion]
    name: [Нагрівач, The heater]
    options: {weak: [слабкий, weak], strong: [потужний, strong]}
    formula: "'strong' if Q > 1000 else 'weak'"
requires:
  - {that: dt > 0, reason: [Нагрівач не охолоджує воду., A heater does not cool water.]}
"""
