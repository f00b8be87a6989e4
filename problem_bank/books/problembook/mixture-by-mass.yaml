title: ["Суміш, задана масовими частками", A mixture given by mass]
topic: mixtures
source: {place: [Задача 1.4 №1, Problem 1.4 no. 1]}
statement:
  - uk: >-
      У посудині під тиском {p} міститься суміш кисню, азоту й вуглекислого газу з масовими частками {g_O2}, {g_N2} і
      {g_CO2}.
    en: >-
      A vessel at a pressure {p} holds a mixture of oxygen, nitrogen and carbon dioxide with the mass shares {g_O2},
      {g_N2} and {g_CO2}.
  - uk: >-
      Знайдіть молярну масу й газову сталу суміші, а для кожного газу — об’ємну частку та парціальний тиск.
    en: >-
      Find the mixture's molar mass and gas constant, and each gas's share by volume and partial pressure.
method:
  - uk: >-
      Молярні маси O₂, N₂ і CO₂ — 32, 28 і 44 кг/кмоль; R_μ = 8314 Дж/(кмоль·К).
    en: >-
      The molar masses of O₂, N₂ and CO₂ are 32, 28 and 44 kg/kmol; R_μ = 8314 J/(kmol·K).
variants: {scheme: generated}
given:
  - {key: p, name: [Тиск суміші, Pressure of the mixture], unit: MPa, value: 1.2, range: [0.4, 2, 0.1]}
  - {key: g_O2, symbol: "g_{O₂}", name: [Масова частка кисню, Mass share of oxygen], unit: "%", value: 25.4, range: [12, 35, 0.5]}
  - key: g_CO2
    symbol: "g_{CO₂}"
    name: [Масова частка вуглекислого газу, Mass share of carbon dioxide]
    unit: "%"
    value: 17.5
    range: [10, 30, 0.5]
  - {key: g_N2, symbol: "g_{N₂}", name: [Масова частка азоту, Mass share of nitrogen], unit: "%", value: 57.1, formula: 1 - g_O2 - g_CO2}
steps:
  - key: mu
    name: [Молярна маса суміші, Molar mass of the mixture]
    unit: kg/kmol
    formula: 1 / (g_O2 / molar_mass("O2") + g_N2 / molar_mass("N2") + g_CO2 / molar_mass("CO2"))
    mistakes:
      - {hint: mass-volume-shares, formula: g_O2 * molar_mass("O2") + g_N2 * molar_mass("N2") + g_CO2 * molar_mass("CO2")}
  - {key: R, name: [Газова стала суміші, Gas constant of the mixture], unit: J/(kg*K), formula: gas_constant(mu)}
  - each: [{gas: O2, label: O₂}, {gas: N2, label: N₂}, {gas: CO2, label: CO₂}]
    repeat:
      - key: r_$gas
        symbol: r_{$label}
        name: [Об’ємна частка $label, Volume share of $label]
        unit: "%"
        formula: volume_share(g_$gas, molar_mass("$gas"), mu)
        possible: {min: 0, max: 100}
        mistakes: [{hint: mass-volume-shares, formula: 'mass_share(g_$gas, molar_mass("$gas"), mu)'}]
      - key: p_$gas
        symbol: p_{$label}
        name: [Парціальний тиск $label, Partial pressure of $label]
        unit: kPa
        formula: r_$gas * p
        mistakes: [{hint: mass-volume-shares, formula: g_$gas * p}]
checks: ["near(p_O2 + p_N2 + p_CO2, p)", "near(32 * r_O2 + 28 * r_N2 + 44 * r_CO2, mu, 0.001)"]
examples:
  - printed: {mu: "30,96", R: "268,5", r_O2: "24,6", r_N2: "63,1", r_CO2: "12,3", p_O2: "295", p_N2: "757", p_CO2: "148"}
