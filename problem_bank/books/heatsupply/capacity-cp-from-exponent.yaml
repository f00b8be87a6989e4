title: [Ізобарна теплоємність за показником адіабати, Capacity at constant pressure from the adiabatic exponent]
topic: heat-capacity
source: {place: ["Самостійна робота, теплоємність, №5", "Unit exercises 1 (heat capacity), no. 5"]}
statement:
  - uk: >-
      Ідеальний газ має газову сталу {R} і показник адіабати {k}. Обчисліть його молярну масу та ізобарні
      теплоємності: масову й об’ємну.
    en: >-
      An ideal gas has a gas constant {R} and an adiabatic exponent {k}. Work out its molar mass, and its specific and
      volumetric heat capacities at constant pressure.
method:
  - uk: >-
      Газ ідеальний. R_μ = 8314 Дж/(кмоль·К); об’ємну теплоємність відносьте до нормальних умов, за яких кіломоль
      займає 22,4 м³.
    en: >-
      The gas is ideal. R_μ = 8314 J/(kmol·K); a volumetric heat capacity refers to normal conditions, where a
      kilomole takes 22.4 m³.
variants: {scheme: generated}
given:
  - {key: R, name: [Газова стала, Gas constant], unit: J/(kg*K), value: 278, range: [190, 420, 1]}
  - {key: k, name: [Показник адіабати, Adiabatic exponent], value: 1.36, range: [1.25, 1.45, 0.01]}
steps:
  - {key: mu, name: [Молярна маса, Molar mass], unit: kg/kmol, formula: R_universal / R}
  - key: cp
    symbol: c_p
    name: [Масова ізобарна теплоємність, Specific heat capacity at constant pressure]
    unit: kJ/(kg*K)
    formula: "k * isochoric_capacity(R, k)"
    mistakes: [{hint: cp-cv, formula: "isochoric_capacity(R, k)"}]
  - key: cp_volumetric
    symbol: c′_p
    name: [Об’ємна ізобарна теплоємність, Volumetric heat capacity at constant pressure]
    unit: kJ/(m^3*K)
    formula: cp * mu / V_molar
checks:
  - near(cp_volumetric * V_molar * (1 - 1 / k), R_universal)
