title: [Ізохорна теплоємність за молярною ізобарною, Capacity at constant volume from the molar one at constant pressure]
topic: heat-capacity
source: {place: ["Самостійна робота, теплоємність, №1", "Unit exercises 1 (heat capacity), no. 1"]}
statement:
  - uk: >-
      Про ідеальний газ відомо дві величини: молярна ізобарна теплоємність {mu_cp} і газова стала {R}. Обчисліть його
      молярну масу, масову ізохорну та об’ємну ізобарну теплоємності.
    en: >-
      Two things are known of an ideal gas: its molar heat capacity at constant pressure, {mu_cp}, and its gas
      constant, {R}. Work out its molar mass, specific heat capacity at constant volume and volumetric heat capacity
      at constant pressure.
method:
  - uk: >-
      Газ ідеальний. R_μ = 8314 Дж/(кмоль·К); об’ємну теплоємність відносьте до нормальних умов, за яких кіломоль
      займає 22,4 м³.
    en: >-
      The gas is ideal. R_μ = 8314 J/(kmol·K); a volumetric heat capacity refers to normal conditions, where a
      kilomole takes 22.4 m³.
variants: {scheme: generated}
given:
  - key: mu_cp
    symbol: μc_p
    name: [Молярна ізобарна теплоємність, Molar heat capacity at constant pressure]
    unit: kJ/(kmol*K)
    value: 29.3
    range: [28, 36, 0.1]
  - {key: R, name: [Газова стала, Gas constant], unit: J/(kg*K), value: 287, range: [200, 420, 1]}
steps:
  - {key: mu, name: [Молярна маса, Molar mass], unit: kg/kmol, formula: R_universal / R}
  - key: mu_cv
    symbol: μc_v
    name: [Молярна ізохорна теплоємність, Molar heat capacity at constant volume]
    unit: kJ/(kmol*K)
    ask: optional
    formula: mu_cp - R_universal
  - key: cv
    symbol: c_v
    name: [Масова ізохорна теплоємність, Specific heat capacity at constant volume]
    unit: kJ/(kg*K)
    formula: mu_cv / mu
    mistakes: [{hint: cp-cv, formula: mu_cp / mu}]
  - key: cp_volumetric
    symbol: c′_p
    name: [Об’ємна ізобарна теплоємність, Volumetric heat capacity at constant pressure]
    unit: kJ/(m^3*K)
    formula: mu_cp / V_molar
    mistakes: [{hint: cp-cv, formula: mu_cv / V_molar}]
checks:
  - near(cp_volumetric * V_molar / mu - cv, R)
