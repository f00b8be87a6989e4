title: [Вода і пара в барабані котла, Water and steam in a boiler drum]
topic: steam
source: {place: [Задача 1.5 №8, Problem 1.5 no. 8]}
statement:
  - uk: >-
      Кипляча вода заповнює {fill:value} об’єму барабана котла, а решту займає суха насичена пара. Тиск у барабані
      {p}. Знайдіть відношення маси води до маси пари.
    en: >-
      Boiling water fills {fill:value} of a boiler drum, and dry saturated steam fills the rest. The drum is at {p}.
      Find the ratio of the water’s mass to the steam’s.
method:
  - uk: Властивості беріть із таблиць води і водяної пари. Тиски абсолютні.
    en: Take the properties from steam tables. Pressures are absolute.
schematic:
  size: [80, 30]
  shapes:
    - {rect: [5, 3, 70, 12], fill: liquid}
    - {rect: [5, 15, 70, 12], fill: gas}
    - {text: ['суха насичена пара, {p:symbol}', 'dry saturated steam, {p:symbol}'], at: [40, 20]}
    - {text: [кипляча вода, boiling water], at: [40, 8]}
variants: {scheme: generated}
given:
  - {key: p, name: [Тиск, Pressure], unit: MPa, value: 11.5, range: [4, 15, 0.5]}
  - {key: fill, name: [Частка об’єму під водою, Share of the volume under water], symbol: φ, unit: '%', value: 50,
    range: [40, 60, 5]}
steps:
  - key: v_liquid
    name: [Питомий об’єм киплячої води, Specific volume of boiling water]
    symbol: v′
    unit: m^3/kg
    ask: optional
    formula: boiling_water_volume(p)
  - key: v_vapour
    name: [Питомий об’єм сухої насиченої пари, Specific volume of dry saturated steam]
    symbol: v″
    unit: m^3/kg
    ask: optional
    formula: dry_steam_volume(p)
  - key: ratio
    name: [Відношення маси води до маси пари, Ratio of the water’s mass to the steam’s]
    symbol: [m_в/m_п, m_w/m_s]
    formula: fill * v_vapour / ((1 - fill) * v_liquid)
    mistakes:
      - formula: fill * v_liquid / ((1 - fill) * v_vapour)
        hint: [Маса обернено пропорційна питомому об’єму., Mass is inversely proportional to specific volume.]
checks:
  - near(ratio * v_liquid / wet_mean(v_liquid, v_vapour, 1 / (1 + ratio)) / (1 + ratio), fill)
examples:
  - printed:
      v_liquid: 0,001508
      v_vapour: 0,01512
      ratio: '10'
