title: [Ізохорна теплоємність за показником адіабати, Capacity at constant volume from the adiabatic exponent]
topic: heat-capacity
source: {place: ["Самостійна робота, теплоємність, №6", "Unit exercises 1 (heat capacity), no. 6"]}
statement:
  - uk: >-
      Ідеальний газ має газову сталу {R} і показник адіабати {k}. Обчисліть його молярну масу та ізохорні
      теплоємності: масову й об’ємну.
    en: >-
      An ideal gas has a gas constant {R} and an adiabatic exponent {k}. Work out its molar mass, and its specific and
      volumetric heat capacities at constant volume.
method:
  - uk: >-
      Газ ідеальний. R_μ = 8314 Дж/(кмоль·К); об’ємну теплоємність відносьте до нормальних умов, за яких кіломоль
      займає 22,4 м³.
    en: >-
      The gas is ideal. R_μ = 8314 J/(kmol·K); a volumetric heat capacity refers to normal conditions, where a
      kilomole takes 22.4 m³.
variants: {scheme: generated}
given:
  - {key: R, name: [Газова стала, Gas constant], unit: J/(kg*K), value: 260, range: [190, 420, 1]}
  - {key: k, name: [Показник адіабати, Adiabatic exponent], value: 1.32, range: [1.25, 1.45, 0.01]}
steps:
  - {key: mu, name: [Молярна маса, Molar mass], unit: kg/kmol, formula: R_universal / R}
  - key: cv
    symbol: c_v
    name: [Масова ізохорна теплоємність, Specific heat capacity at constant volume]
    unit: kJ/(kg*K)
    formula: "isochoric_capacity(R, k)"
    mistakes: [{hint: cp-cv, formula: "k * isochoric_capacity(R, k)"}]
  - key: cv_volumetric
    symbol: c′_v
    name: [Об’ємна ізохорна теплоємність, Volumetric heat capacity at constant volume]
    unit: kJ/(m^3*K)
    formula: cv * mu / V_molar
checks:
  - near(cv_volumetric * V_molar * (k - 1), R_universal)
