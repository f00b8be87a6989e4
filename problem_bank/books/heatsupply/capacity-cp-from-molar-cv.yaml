title: [Ізобарна теплоємність за молярною ізохорною, Capacity at constant pressure from the molar one at constant volume]
topic: heat-capacity
source: {place: ["Самостійна робота, теплоємність, №4", "Unit exercises 1 (heat capacity), no. 4"]}
statement:
  - uk: >-
      Про ідеальний газ відомо дві величини: молярна ізохорна теплоємність {mu_cv} і газова стала {R}. Обчисліть його
      молярну масу, об’ємну ізохорну та масову ізобарну теплоємності.
    en: >-
      Two things are known of an ideal gas: its molar heat capacity at constant volume, {mu_cv}, and its gas constant,
      {R}. Work out its molar mass, volumetric heat capacity at constant volume and specific heat capacity at constant
      pressure.
method:
  - uk: >-
      Газ ідеальний. R_μ = 8314 Дж/(кмоль·К); об’ємну теплоємність відносьте до нормальних умов, за яких кіломоль
      займає 22,4 м³.
    en: >-
      The gas is ideal. R_μ = 8314 J/(kmol·K); a volumetric heat capacity refers to normal conditions, where a
      kilomole takes 22.4 m³.
variants: {scheme: generated}
given:
  - key: mu_cv
    symbol: μc_v
    name: [Молярна ізохорна теплоємність, Molar heat capacity at constant volume]
    unit: kJ/(kmol*K)
    value: 20.93
    range: [20, 28, 0.1]
  - {key: R, name: [Газова стала, Gas constant], unit: J/(kg*K), value: 260, range: [190, 380, 1]}
steps:
  - {key: mu, name: [Молярна маса, Molar mass], unit: kg/kmol, formula: R_universal / R}
  - key: mu_cp
    symbol: μc_p
    name: [Молярна ізобарна теплоємність, Molar heat capacity at constant pressure]
    unit: kJ/(kmol*K)
    ask: optional
    formula: mu_cv + R_universal
  - key: cv_volumetric
    symbol: c′_v
    name: [Об’ємна ізохорна теплоємність, Volumetric heat capacity at constant volume]
    unit: kJ/(m^3*K)
    formula: mu_cv / V_molar
    mistakes: [{hint: cp-cv, formula: mu_cp / V_molar}]
  - key: cp
    symbol: c_p
    name: [Масова ізобарна теплоємність, Specific heat capacity at constant pressure]
    unit: kJ/(kg*K)
    formula: mu_cp / mu
    mistakes: [{hint: cp-cv, formula: mu_cv / mu}]
checks:
  - near(cp - cv_volumetric * V_molar / mu, R)
