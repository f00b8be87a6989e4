title: [Масовий склад димових газів, The make-up of a flue gas by mass]
topic: mixtures
source: {place: [Задача 1.4 №2, Problem 1.4 no. 2]}
statement:
  - uk: >-
      Газоаналізатор показав такі об’ємні частки в сухих димових газах: {r_CO2}, {r_O2}, {r_CO}, {r_SO2}, {r_N2}.
    en: >-
      A gas analyser finds these shares by volume in a dry flue gas: {r_CO2}, {r_O2}, {r_CO}, {r_SO2}, {r_N2}.
  - [Перерахуйте цей склад у масові частки., Turn them into shares by mass.]
method:
  - uk: >-
      Молярні маси CO₂, O₂, CO, SO₂ і N₂ — 44, 32, 28, 64 і 28 кг/кмоль.
    en: >-
      The molar masses of CO₂, O₂, CO, SO₂ and N₂ are 44, 32, 28, 64 and 28 kg/kmol.
variants:
  scheme: generated
  where: [0.15 < r_CO2 + r_O2 < 0.195]
given:
  - {key: r_CO2, symbol: "r_{CO₂}", name: [Об’ємна частка CO₂, Volume share of CO₂], unit: "%", value: 11.6, range: [9, 15, 0.2]}
  - {key: r_O2, symbol: "r_{O₂}", name: [Об’ємна частка O₂, Volume share of O₂], unit: "%", value: 5.3, range: [3, 8, 0.1]}
  - {key: r_CO, symbol: "r_{CO}", name: [Об’ємна частка CO, Volume share of CO], unit: "%", value: 0.57, range: [0.2, 0.9, 0.05]}
  - {key: r_SO2, symbol: "r_{SO₂}", name: [Об’ємна частка SO₂, Volume share of SO₂], unit: "%", value: 0.15, range: [0.1, 0.4, 0.05]}
  - {key: r_N2, symbol: "r_{N₂}", name: [Об’ємна частка N₂, Volume share of N₂], unit: "%", value: 82.38, formula: 1 - r_CO2 - r_O2 - r_CO - r_SO2}
steps:
  - key: mu
    name: [Молярна маса суміші, Molar mass of the mixture]
    unit: kg/kmol
    formula: r_CO2 * molar_mass("CO2") + r_O2 * molar_mass("O2") + r_CO * molar_mass("CO") + r_SO2 * molar_mass("SO2") + r_N2 * molar_mass("N2")
    ask: optional
  - each: [{gas: CO2, label: CO₂}, {gas: O2, label: O₂}, {gas: CO, label: CO}, {gas: SO2, label: SO₂}, {gas: N2, label: N₂}]
    repeat:
      - key: g_$gas
        symbol: g_{$label}
        name: [Масова частка $label, Mass share of $label]
        unit: "%"
        formula: mass_share(r_$gas, molar_mass("$gas"), mu)
        possible: {min: 0, max: 100}
        mistakes:
          - {hint: mass-volume-shares, formula: r_$gas}
          - {hint: mass-volume-shares, formula: 'volume_share(r_$gas, molar_mass("$gas"), mu)'}
checks: ["near(g_CO2 + g_O2 + g_CO + g_SO2 + g_N2, 1)"]
examples:
  - printed: {mu: "30,122", g_CO2: "16,94", g_O2: "5,63", g_CO: "0,53", g_SO2: "0,32", g_N2: "76,58"}
