title: [Витрата умовного палива, Consumption of reference fuel]
topic: combustion
source: {place: ["Тема 13, задача 4", "Topic 13, problem 4"]}
statement:
  - uk: >-
      За сезон котельня спалила {B_coal} вугілля з теплотою згоряння {Q_coal} і {B_oil} мазуту з теплотою згоряння
      {Q_oil}, а споживачі отримали {Q_sold} теплоти. Знайдіть паливні еквіваленти, витрату умовного палива, його питому
      витрату на 1 ГДж і ККД котельні.
    en: >-
      In a season a boiler house burnt {B_coal} of coal with a heating value {Q_coal} and {B_oil} of fuel oil with
      {Q_oil}, and delivered {Q_sold} of heat. Find the fuel equivalents, the reference fuel used, how much of it went
      on each gigajoule, and the boiler house's efficiency.
method:
  - [Умовне паливо має теплоту згоряння 29 300 кДж/кг., Reference fuel has a heating value of 29 300 kJ/kg.]
variants: {scheme: generated}
given:
  - {key: B_coal, symbol: B_1, name: [Витрата вугілля, Coal burnt], unit: t, value: 2400, range: [1000, 5000, 100]}
  - {key: Q_coal, symbol: Q_1, name: [Теплота згоряння вугілля, Heating value of the coal], unit: MJ/kg, value: 21, range: [15, 26, 0.5]}
  - {key: B_oil, symbol: B_2, name: [Витрата мазуту, Oil burnt], unit: t, value: 300, range: [100, 900, 50]}
  - {key: Q_oil, symbol: Q_2, name: [Теплота згоряння мазуту, Heating value of the oil], unit: MJ/kg, value: 39.5, range: [38, 41, 0.1]}
  - {key: aim, name: [Орієнтовний ККД, Rough efficiency], value: 0.8, range: [0.68, 0.86, 0.01], hidden: true}
  - {key: Q_sold, symbol: Q, name: [Відпущена теплота, Heat delivered], unit: GJ, formula: aim * (B_coal * Q_coal + B_oil * Q_oil), round: 500}
steps:
  - {key: E_coal, symbol: E_1, name: [Паливний еквівалент вугілля, Fuel equivalent of the coal], formula: Q_coal / 29.3e6}
  - {key: E_oil, symbol: E_2, name: [Паливний еквівалент мазуту, Fuel equivalent of the oil], formula: Q_oil / 29.3e6}
  - key: B
    symbol: [B_у, B_ref]
    name: [Витрата умовного палива, Reference fuel used]
    unit: t
    formula: B_coal * E_coal + B_oil * E_oil
    mistakes:
      - {formula: B_coal / E_coal + B_oil / E_oil, hint: [Витрату натурального палива множать на еквівалент., A fuel's mass is multiplied by its equivalent.]}
  - {key: b, name: [Питома витрата умовного палива, Reference fuel per gigajoule], unit: kg/GJ, formula: B / Q_sold}
  - {key: eta, name: [ККД котельні, Efficiency of the boiler house], unit: "%", formula: Q_sold / (29.3e6 * B), alternatives: [1 / (29.3e6 * b)], possible: {min: 0, max: 100}}
checks: ["near(eta * (B_coal * Q_coal + B_oil * Q_oil), Q_sold)", 0 < eta < 1]
